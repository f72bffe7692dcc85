package dev.noether.internal.cli.commands;

import dev.noether.internal.jobs.Catalog;
import dev.noether.internal.jobs.Kind;
import dev.noether.internal.jobs.json.Spelling;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says what a word of the command line that is unknown was probably meant to be. */
final class Hints {
    /** What other systems call ours. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "tex", "latex",
            "sagemath", "sage",
            "python", "sage",
            "std", "groebner",
            "gröbner", "groebner",
            "--char", "--field",
            "--characteristic", "--field",
            "--modulus", "--field",
            "--ordering", "--order",
            "--timeout", "--seconds");

    private Hints() {}

    /** An abbreviation, such as vars or m2, goes before a name that is merely near in spelling. */
    static String unknown(String what, String typed, List<String> known) {
        String word = typed.toLowerCase(Locale.ROOT).replaceFirst("=.*", "");
        return Optional.ofNullable(SYNONYMS.get(word))
                .filter(known::contains)
                .or(() -> known.stream()
                        .filter(name -> abbreviates(word, name))
                        .min(Comparator.comparingInt(String::length)))
                .map(meant -> "Unknown " + what + " '" + typed + "'. Did you mean '" + meant + "'?")
                .orElseGet(() -> Spelling.unknown(what, typed, known));
    }

    private static boolean abbreviates(String word, String name) {
        int start = word.startsWith("--") ? 3 : 1;
        int place = 0;
        for (int i = 0; i < name.length() && place < word.length(); i++) {
            place += name.charAt(i) == word.charAt(place) ? 1 : 0;
        }
        return place == word.length() && name.regionMatches(0, word, 0, start);
    }

    /** A question without its family, or a file without {@code run}, is no misspelt command. */
    static String unknownCommand(String typed, List<String> commands) {
        String questions = Catalog.all().stream()
                .map(Kind::name)
                .filter(kind -> typed.length() > 2
                        && kind.substring(kind.indexOf('.') + 1).startsWith(typed.toLowerCase(Locale.ROOT)))
                .map(kind -> "`noether " + kind.replace('.', ' ') + "`")
                .collect(Collectors.joining(" or "));
        String meant = new File(typed).isFile() ? "`noether run " + typed + "`" : questions;
        return meant.isEmpty()
                ? unknown("command", typed, commands)
                : "Unknown command '" + typed + "'. Did you mean " + meant + "?";
    }
}
