package org.relplan.core.numerics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a direction d with a·d ≥ 0 for each of some vectors a, and a·d > 0 for at least one. By Stiemke's theorem there
 * is none just when −Σa is a sum of non-negative multiples of them. Otherwise the residual of the closest such sum,
 * found as Lawson and Hanson do, points the opposite way to one. The work is linear in the number of vectors.
 */
public final class Cone {
    private static final double NEGLIGIBLE = 1e-9;

    private final List<double[]> vectors;
    private final double[] goal;
    private final List<double[]> active = new ArrayList<>();
    private final double[] multiples;

    private Cone(List<double[]> vectors, int size) {
        this.vectors = vectors;
        this.goal = new double[size];
        this.multiples = new double[size + 1];
        for (double[] vector : vectors) {
            for (int i = 0; i < size; i++) {
                goal[i] -= vector[i];
            }
        }
    }

    /** Such a direction, or null. The vectors have {@code size} entries, none much above 1. */
    public static double @Nullable [] direction(List<double[]> vectors, int size) {
        return new Cone(vectors, size).search();
    }

    private double @Nullable [] search() {
        double[] residual = goal;
        for (int round = 0; round < 30 * goal.length; round++) {
            double length = Vectors.norm(residual);
            if (length <= NEGLIGIBLE + 1e-13 * vectors.size()) {
                return null;
            }
            double[] best = residual;
            double most = 0;
            for (double[] vector : vectors) {
                double lean = Vectors.dot(vector, residual);
                if (lean > most) {
                    most = lean;
                    best = vector;
                }
            }
            if (most <= NEGLIGIBLE * length) {
                return Vectors.along(new double[goal.length], -1 / length, residual);
            }
            multiples[active.size()] = 0;
            active.add(best);
            residual = settle();
        }
        return null;
    }

    /** Fits the goal with the active vectors, dropping any whose multiple would be negative, and gives the residual. */
    private double[] settle() {
        while (true) {
            Basis basis = new Basis();
            active.removeIf(vector -> !basis.add(vector));
            double[] wanted = basis.coefficients(goal);
            int blocked = -1;
            double share = 1;
            for (int i = 0; i < wanted.length; i++) {
                if (wanted[i] < 0 && multiples[i] / (multiples[i] - wanted[i]) <= share) {
                    share = multiples[i] / (multiples[i] - wanted[i]);
                    blocked = i;
                }
            }
            for (int i = 0; i < wanted.length; i++) {
                multiples[i] += share * (wanted[i] - multiples[i]);
            }
            if (blocked < 0) {
                return basis.residual(goal);
            }
            active.remove(blocked);
            System.arraycopy(multiples, blocked + 1, multiples, blocked, active.size() - blocked);
        }
    }
}
