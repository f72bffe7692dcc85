package dev.noether.internal.jobs.json;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.algebra.notation.internal.Excerpt;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches typed names to known ones. */
public final class Spelling {
    private Spelling() {}

    /** The known name that differs at most in letter case, hyphens, underscores and surrounding space. */
    public static Optional<String> match(String typed, List<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        String wanted = folded(typed);
        return known.stream().filter(name -> folded(name).equals(wanted)).findFirst();
    }

    /** The message for an unknown name, with the nearest known one. */
    public static String unknown(String what, String typed, List<String> known) {
        String shown = Excerpt.of(typed);
        String suggestion = known.stream()
                .min(Comparator.comparingInt(name -> distance(folded(shown), folded(name))))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse(" There is none to choose from.");
        String all = known.isEmpty() || known.size() > 12 ? "" : " Known: " + String.join(", ", known) + ".";
        return "Unknown " + what + " '" + shown + "'." + suggestion + all;
    }

    private static String folded(String name) {
        Budget.spend(1 + name.length() / 16.0);
        return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        Budget.scan((double) a.length() * b.length());
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
