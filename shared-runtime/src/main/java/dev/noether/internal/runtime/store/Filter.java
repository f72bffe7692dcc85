package dev.noether.internal.runtime.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A WHERE clause of only the conditions that were asked for, so that each combination gets its own plan. */
final class Filter {
    private final StringJoiner clause = new StringJoiner(" AND ");
    private final List<Object> parameters = new ArrayList<>();

    /** Adds the condition, with the value for each of its placeholders, unless the value is null. */
    Filter and(String condition, @Nullable Object value) {
        if (value != null) {
            clause.add(condition);
            int placeholders = (int) condition.chars().filter(c -> c == '?').count();
            parameters.addAll(Collections.nCopies(placeholders, value));
        }
        return this;
    }

    /** Adds that one of the alternatives holds, unless there are none. */
    Filter andAny(List<Filter> alternatives) {
        if (!alternatives.isEmpty()) {
            clause.add(alternatives.stream()
                    .map(one -> one.clause.toString())
                    .collect(Collectors.joining(" OR ", "(", ")")));
            alternatives.forEach(one -> parameters.addAll(one.parameters));
        }
        return this;
    }

    String sql() {
        return clause.length() == 0 ? "" : " WHERE " + clause;
    }

    Object[] parameters() {
        return parameters.toArray();
    }
}
