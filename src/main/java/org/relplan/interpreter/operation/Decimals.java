package org.relplan.interpreter.operation;

/**
 * Arithmetic that treats short decimals as written. In plain doubles 4.4 × 60 misses 264, and a failure logged at 264 h
 * would fall on the wrong side of that boundary. Here both operands are scaled to whole numbers, which a double holds
 * exactly, and the result is rounded once. Operands with too many digits for that get the usual arithmetic.
 */
final class Decimals {
    private static final double EXACT = 0x1p53;
    private static final double FINEST = 1e11;

    private Decimals() {}

    /** The least power of ten that makes a number whole, or NaN if there is no such power up to the finest. */
    private static double scaleOf(double number) {
        for (double scale = 1; scale <= FINEST; scale *= 10) {
            if (Math.rint(number * scale) / scale == number) {
                return scale;
            }
        }
        return Double.NaN;
    }

    static double add(double x, double y) {
        double scale = Math.max(scaleOf(x), scaleOf(y));
        double a = Math.rint(x * scale);
        double b = Math.rint(y * scale);
        return Math.abs(a) + Math.abs(b) < 1e15 ? (a + b) / scale : x + y;
    }

    static double subtract(double x, double y) {
        return add(x, -y);
    }

    static double multiply(double x, double y) {
        double a = scaleOf(x);
        double b = scaleOf(y);
        double product = Math.rint(x * a) * Math.rint(y * b);
        return Math.abs(product) < EXACT ? product / (a * b) : x * y;
    }

    static double divide(double x, double y) {
        double scale = Math.max(scaleOf(x), scaleOf(y));
        double a = Math.rint(x * scale);
        double b = Math.rint(y * scale);
        return Math.max(Math.abs(a), Math.abs(b)) < 1e15 ? a / b : x / y;
    }
}
