package org.relplan.core.strength;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a test factor must achieve: a proportion under the design strength, and perhaps another under a floor. */
public record Requirement(double underStrength, @Nullable Floor floor) {
    /** Factors closer than this, relatively, differ by rounding alone, as when one is solved for and fed back. */
    private static final double ROUNDING = 1e-13;

    /** Past this, doubles no longer hold every whole number. */
    private static final double MOST_SPECIMENS = 0x1p53;

    /** At most a proportion {@code under} may be weaker than this fraction of the design strength. */
    public record Floor(double fraction, double under) {
        /** The factor that this condition alone needs. */
        public double factor(TestFactors factors, double specimens) {
            return fraction * factors.factor(under, specimens);
        }

        /** The proportion that a factor leaves under the floor. */
        public double left(TestFactors factors, double factor, double specimens) {
            return factors.underStrength(Math.min(factor / fraction, Double.MAX_VALUE), specimens);
        }
    }

    /** Whether a factor is at least the one needed, but for rounding. */
    public static boolean suffices(double factor, double needed) {
        return needed * (1 - ROUNDING) <= factor;
    }

    /** The least factor that meets every condition; infinite if none does. */
    public double factor(TestFactors factors, double specimens) {
        double design = factors.factor(underStrength, specimens);
        return floor == null ? design : Math.max(design, floor.factor(factors, specimens));
    }

    /** Whether the floor needs a larger factor than the design strength does. */
    public boolean floorGoverns(TestFactors factors, double specimens) {
        return floor != null && floor.factor(factors, specimens) > factors.factor(underStrength, specimens);
    }

    /** The fewest specimens with which a factor meets every condition, which may be infinite; empty if none do. */
    public OptionalDouble specimens(TestFactors factors, double factor) {
        double fewest = fewest(n -> factors.factor(underStrength, n), factor);
        Floor second = floor;
        if (second != null) {
            fewest = Math.max(fewest, fewest(n -> second.factor(factors, n), factor));
        }
        return suffices(factor, factor(factors, fewest)) ? OptionalDouble.of(fewest) : OptionalDouble.empty();
    }

    /** Bisects on one condition, whose needed factor moves one way with n. Infinite if no finite n suffices. */
    private static double fewest(DoubleUnaryOperator needed, double factor) {
        if (suffices(factor, needed.applyAsDouble(1))) {
            return 1;
        }
        boolean onlyInTheLimit = suffices(needed.applyAsDouble(Double.POSITIVE_INFINITY), factor);
        if (onlyInTheLimit || !suffices(factor, needed.applyAsDouble(MOST_SPECIMENS))) {
            return Double.POSITIVE_INFINITY;
        }
        double tooFew = 1;
        double enough = MOST_SPECIMENS;
        while (enough - tooFew > 1) {
            double middle = tooFew + Math.floor((enough - tooFew) / 2);
            if (suffices(factor, needed.applyAsDouble(middle))) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }
}
