package dev.noether.algebra.internal.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A numbering of objects that {@code equals} tells apart. */
public final class Points<T> implements Numbering<T> {
    private final List<T> points = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    @Override
    public int add(T point) {
        Integer known = numbers.putIfAbsent(point, points.size());
        if (known != null) {
            return known;
        }
        points.add(point);
        return points.size() - 1;
    }

    @Override
    public T get(int number) {
        return points.get(number);
    }

    @Override
    public int size() {
        return points.size();
    }

    public List<T> asList() {
        return Collections.unmodifiableList(points);
    }
}
