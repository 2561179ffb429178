package org.relplan.core.numerics;

/** Arithmetic on short arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** A new array that holds from + distance × direction. */
    public static double[] along(double[] from, double distance, double[] direction) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] + distance * direction[i];
        }
        return to;
    }

    /** The unit vector along one axis. */
    public static double[] axis(int size, int index) {
        double[] axis = new double[size];
        axis[index] = 1;
        return axis;
    }
}
