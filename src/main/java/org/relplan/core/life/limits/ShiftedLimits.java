package org.relplan.core.life.limits;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.relplan.core.life.Fit;
import org.relplan.core.life.Target;
import org.relplan.core.numerics.Roots;
import org.relplan.core.numerics.Smooth;

/**
 * Approximate limits for the shifted exponential. A life is the threshold plus an excess, whose estimates are nearly
 * independent, so each side's distance is the root sum of squares of that side's distances for the two.
 */
public final class ShiftedLimits {
    private ShiftedLimits() {}

    /** The part of a target that has a likelihood. */
    public static Optional<Target.Regular> regularPart(Target target) {
        if (target instanceof Target.ShiftedLife life) {
            return Optional.of(life.excess());
        } else if (target instanceof Target.ShiftedReliability reliability) {
            return Optional.of(reliability.excess());
        }
        return target instanceof Target.Regular regular ? Optional.of(regular) : Optional.empty();
    }

    static Limits of(Fit fit, Target target, Function<Target.Regular, Limits> regular) {
        if (target instanceof Target.ShiftedLife life) {
            return new Life(threshold(fit, life.threshold()), regular.apply(life.excess()));
        } else if (target instanceof Target.ShiftedReliability at) {
            return new Reliability(new Life(threshold(fit, at.threshold()), regular.apply(at.excess())), at.time());
        }
        return threshold(fit, ((Target.OfThreshold) target).function());
    }

    private static WaldLimits threshold(Fit fit, Smooth function) {
        return new WaldLimits(fit.threshold().value(function), fit.threshold().standardError(function));
    }

    /** The distances of a limit from the estimate, for the threshold and for the excess. */
    private record Distances(double ofThreshold, double ofExcess) {
        /** The distance for the threshold plus so many times the excess. */
        double combined(double multiple) {
            double excess = multiple == 0 ? 0 : multiple * ofExcess;
            double squares = ofThreshold * Math.abs(ofThreshold) + excess * Math.abs(excess);
            return Math.copySign(Math.sqrt(Math.abs(squares)), squares);
        }
    }

    private record Life(Limits threshold, Limits logExcess) implements Limits {
        double excess() {
            return Math.exp(logExcess.estimate());
        }

        Distances below(double tail) {
            return new Distances(
                    threshold.lower(tail) - threshold.estimate(), Math.exp(logExcess.lower(tail)) - excess());
        }

        Distances above(double tail) {
            return new Distances(
                    threshold.upper(tail) - threshold.estimate(), Math.exp(logExcess.upper(tail)) - excess());
        }

        @Override
        public double estimate() {
            return threshold.estimate() + excess();
        }

        @Override
        public double standardError() {
            return Math.hypot(threshold.standardError(), excess() * logExcess.standardError());
        }

        @Override
        public double lower(double tail) {
            return estimate() + below(tail).combined(1);
        }

        @Override
        public double upper(double tail) {
            return estimate() + above(tail).combined(1);
        }
    }

    /** A limit on reliability is the fraction surviving the life whose own limit is the time asked for. */
    private record Reliability(Life mean, double time) implements Limits {
        private double hazard() {
            return Math.max(0, (time - mean.threshold().estimate()) / mean.excess());
        }

        @Override
        public double estimate() {
            return Math.exp(-hazard());
        }

        @Override
        public double standardError() {
            double ofThreshold = mean.threshold().standardError() / mean.excess();
            return hazard() == 0
                    ? Double.NaN
                    : estimate()
                            * Math.hypot(
                                    ofThreshold, hazard() * mean.logExcess().standardError());
        }

        @Override
        public double lower(double tail) {
            return surviving(mean.below(tail));
        }

        @Override
        public double upper(double tail) {
            return surviving(mean.above(tail));
        }

        private double surviving(Distances distances) {
            DoubleUnaryOperator overshoot =
                    hazard -> mean.threshold().estimate() + hazard * mean.excess() + distances.combined(hazard) - time;
            return overshoot.applyAsDouble(0) >= 0 ? 1 : Math.exp(-Roots.ofRising(overshoot, 1));
        }
    }
}
