package dev.noether.algebra.field;

/** Writes an element as a sum of numbers times products of symbols. */
final class TermSum {
    private final StringBuilder text = new StringBuilder();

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
