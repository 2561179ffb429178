package org.relplan.core.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Climbs a log-likelihood by Newton's method. Where the Hessian is not that of a peak it is damped until it is, a step
 * that falls or leaves the domain is halved, and a step that gains more than foreseen is doubled.
 */
public final class Newton {
    /** A tolerance that gives the height to about 1e-10, which is all that a likelihood ratio needs. */
    public static final double FOR_HEIGHT = 1e-7;

    private static final int MOST_STEPS = 1000;
    private static final int MOST_HALVINGS = 60;

    /** Gains this small can be hidden by rounding in the function's value, though its gradient still shows them. */
    private static final double UNSEEN_GAIN = 1e-6;

    private final Smooth function;
    private double[] point;
    private Jet here;

    private Newton(Smooth function, double[] point, Jet here) {
        this.function = function;
        this.point = point;
        this.here = here;
    }

    /** Climbs until the next step, measured in standard errors and squared, is below the tolerance, and takes it. */
    public static Peak climb(Smooth function, double[] start, double tolerance) {
        return climb(function, start, function.at(start), tolerance);
    }

    /** The same, where the function has been evaluated at the start already. */
    public static Peak climb(Smooth function, double[] start, Jet first, double tolerance) {
        return first.isFinite()
                ? new Newton(function, start, first).climb(tolerance)
                : new Peak(start, Double.NEGATIVE_INFINITY, first, null);
    }

    private Peak climb(double tolerance) {
        int size = point.length;
        double lastGain = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Progress.stopIfInterrupted();
            Cholesky exact = Cholesky.ofPeak(here, size, 0);
            Cholesky used = exact == null ? damped() : exact;
            if (used == null) {
                break;
            }
            double[] gradient = here.gradient(size);
            double[] step = used.solve(gradient);
            double gain = Vectors.dot(gradient, step);
            if (exact != null && (gain <= tolerance || (gain < FOR_HEIGHT && gain > 0.9 * lastGain))) {
                return new Peak(Vectors.along(point, 1, step), here.value() + gain / 2, here, exact);
            }
            if ((exact == null && gain < 1e-20) || !advance(step, gain, exact != null)) {
                break;
            }
            lastGain = gain;
        }
        return new Peak(point, here.value(), here, null);
    }

    private @Nullable Cholesky damped() {
        for (double damping = 1e-8; damping < 1e30; damping *= damping < 1e-2 ? 30 : 3) {
            if (Cholesky.ofPeak(here, point.length, damping) != null) {
                // The least damping that works leaves the matrix nearly singular, and the step far too long.
                return Cholesky.ofPeak(here, point.length, 2 * damping);
            }
        }
        return null;
    }

    private boolean advance(double[] step, double gain, boolean exact) {
        double[] from = point;
        double height = here.value();
        double unseen = UNSEEN_GAIN + 1e-14 * Math.abs(height);
        double length = 1;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double least = exact && gain < unseen ? height - unseen : Math.nextUp(height + 1e-4 * length * gain);
            if (moveIfAbove(Vectors.along(from, length, step), least)) {
                boolean stretch = halvings == 0 && (gain > 4 || !exact) && here.value() - height > 0.6 * gain;
                while (stretch) {
                    length *= 2;
                    stretch = moveIfAbove(Vectors.along(from, length, step), Math.nextUp(here.value()));
                }
                return true;
            }
            length /= halvings < 8 ? 2 : 16;
        }
        return false;
    }

    private boolean moveIfAbove(double[] trial, double least) {
        Jet there = function.at(trial);
        if (there.value() >= least && there.isFinite()) {
            point = trial;
            here = there;
            return true;
        }
        return false;
    }
}
