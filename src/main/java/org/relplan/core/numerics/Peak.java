package org.relplan.core.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a climb ended. Only a {@link #isReached reached} peak is a maximum; any other is just the last point tried. */
public final class Peak {
    private static final double[] PROBES = {1e-3, 1e-4};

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
     * The variables along which the function does not fall away as its curvature says. A climb also comes to rest on a
     * ridge, or on a slope that levels off for ever, and this tells those from a peak.
     */
    public List<Integer> looseVariables(Smooth function) {
        List<Integer> loose = new ArrayList<>();
        for (int variable = 0; variable < point.length; variable++) {
            double[] direction = information().solve(Vectors.axis(point.length, variable));
            double deviation = Math.sqrt(direction[variable]);
            boolean falls = false;
            for (double probe : PROBES) {
                double size = Math.max(probe, 1e-6 * Math.sqrt(Math.abs(height)));
                falls = falls
                        || (fallsBy(function, Vectors.along(point, size / deviation, direction), size)
                                && fallsBy(function, Vectors.along(point, -size / deviation, direction), size));
            }
            if (!falls) {
                loose.add(variable);
            }
        }
        return loose;
    }

    private boolean fallsBy(Smooth function, double[] nearby, double deviations) {
        double ratio = 2 * (height - function.at(nearby).value()) / (deviations * deviations);
        return ratio > 0.25 && ratio < 4;
    }
}
