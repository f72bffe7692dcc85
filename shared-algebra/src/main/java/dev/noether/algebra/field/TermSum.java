package dev.noether.algebra.field;

import java.util.List;

/** Writes an element as a sum of numbers times products of symbols. */
final class TermSum {
    private final StringBuilder text = new StringBuilder();

    /** A polynomial in one variable, given from the constant term up, with its terms descending. */
    static <E> String of(Field<E> field, List<E> coefficients, String variable) {
        TermSum sum = new TermSum();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum.add(field.format(coefficients.get(k)), power(variable, k));
        }
        return sum.toString();
    }

    /** Empty for the exponent 0. */
    static String power(String symbol, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? symbol : symbol + "^" + exponent;
    }

    void add(String number, String product) {
        if (number.equals("0")) {
            return;
        }
        boolean sum = number.indexOf(' ') >= 0;
        boolean negative = !sum && number.startsWith("-");
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        String size = sum ? "(" + number + ")" : number.substring(negative ? 1 : 0);
        text.append(product.isEmpty() ? size : size.equals("1") ? product : size + "*" + product);
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "0" : text.toString();
    }
}
