package org.relplan.core.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a climb ended. Only a {@link #isReached reached} peak is a maximum; any other is just the last point tried. */
public final class Peak {
    private static final double[] PROBES = {1e-3, 1e-4};
    private static final double NUDGE = 0.01;

    private final double[] point;
    private final double height;
    private final Jet jet;
    private final @Nullable Cholesky information;

    Peak(double[] point, double height, Jet jet, @Nullable Cholesky information) {
        this.point = point;
        this.height = height;
        this.jet = jet;
        this.information = information;
    }

    /** Nobody may write to the array. */
    public double[] point() {
        return point;
    }

    /** Negative infinity if the climb started outside the function's domain. */
    public double height() {
        return height;
    }

    public boolean isReached() {
        return information != null;
    }

    /** The negative Hessian at a peak that was reached. */
    public Cholesky information() {
        return Objects.requireNonNull(information);
    }

    /** How far one variable can move, with the others held, before the function falls by a half. */
    public double width(int variable) {
        return 1 / Math.sqrt(-jet.curvature(variable, variable));
    }

    /**
     * The variables along which this is no true peak. A climb also comes to rest on a ridge, or on a slope that levels
     * off for ever. There the function does not fall as its curvature says, or a climb from nearby ends elsewhere.
     */
    public List<Integer> looseVariables(Smooth function) {
        List<Integer> loose = new ArrayList<>();
        for (int variable = 0; variable < point.length; variable++) {
            if (!fallsAlong(function, variable) || !drawsBack(function, variable)) {
                loose.add(variable);
            }
        }
        return loose;
    }

    /** The cheaper half of that check. */
    public boolean fallsAllRound(Smooth function) {
        return IntStream.range(0, point.length).allMatch(variable -> fallsAlong(function, variable));
    }

    /** One standard error of a variable, with the others following as the curvature says. */
    double[] deviation(int variable) {
        double[] direction = information().solve(Vectors.axis(point.length, variable));
        return Vectors.along(new double[point.length], 1 / Math.sqrt(direction[variable]), direction);
    }

    private boolean fallsAlong(Smooth function, int variable) {
        double[] deviation = deviation(variable);
        for (double probe : PROBES) {
            double size = Math.max(probe, 1e-6 * Math.sqrt(Math.abs(height)));
            if (fallsBy(function, Vectors.along(point, size, deviation), size)
                    && fallsBy(function, Vectors.along(point, -size, deviation), size)) {
                return true;
            }
        }
        return false;
    }

    private boolean drawsBack(Smooth function, int variable) {
        double[] deviation = deviation(variable);
        for (double size : new double[] {-NUDGE, NUDGE}) {
            Peak again = Newton.climb(function, Vectors.along(point, size, deviation), 1e-14);
            boolean outside = again.height == Double.NEGATIVE_INFINITY;
            boolean same = again.isReached()
                    && Math.abs(again.point[variable] - point[variable]) < 0.1 * NUDGE * deviation[variable]
                    && Math.abs(again.deviation(variable)[variable] / deviation[variable] - 1) < 0.1;
            if (!outside && !same) {
                return false;
            }
        }
        return true;
    }

    private boolean fallsBy(Smooth function, double[] nearby, double deviations) {
        double ratio = 2 * (height - function.at(nearby).value()) / (deviations * deviations);
        return ratio > 0.25 && ratio < 4;
    }
}
