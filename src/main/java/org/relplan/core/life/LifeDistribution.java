package org.relplan.core.life;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.relplan.core.numerics.Jet;

/** The life distributions. Each is a {@link Standard} distribution of life or its logarithm, moved and stretched. */
public enum LifeDistribution {
    EXPONENTIAL(Standard.EXTREME_VALUE),
    /** Exponential life that starts at a threshold. */
    SHIFTED_EXPONENTIAL(Standard.EXTREME_VALUE),
    WEIBULL(Standard.EXTREME_VALUE),
    LOGNORMAL(Standard.NORMAL),
    LOGLOGISTIC(Standard.LOGISTIC),
    NORMAL(Standard.NORMAL);

    private final Standard standard;

    LifeDistribution(Standard standard) {
        this.standard = standard;
    }

    public Standard standard() {
        return standard;
    }

    /** Whether the location is that of the logarithm of life. */
    public boolean isLogarithmic() {
        return this != NORMAL;
    }

    /** Whether it has a spread of its own. The exponentials' is 1. */
    public boolean hasSpread() {
        return this != EXPONENTIAL && this != SHIFTED_EXPONENTIAL;
    }

    /** Whether a failure at time zero has a finite likelihood above zero. */
    public boolean hasDensityAtZero() {
        return !isLogarithmic() || !hasSpread();
    }

    /** A time on the scale of the location. */
    public double transform(double time) {
        return isLogarithmic() ? Math.log(time) : time;
    }

    /** How far the mean life lies above the location, on the location's scale. It may be infinite. */
    Jet meanAboveLocation(Jet spread) {
        double s = spread.value();
        return switch (this) {
            case EXPONENTIAL, SHIFTED_EXPONENTIAL, NORMAL -> Jet.constant(0);
            case WEIBULL -> spread.map(LogGamma.value(1 + s), Digamma.value(1 + s), Trigamma.value(1 + s));
            case LOGNORMAL -> spread.map(s * s / 2, s, 1);
            case LOGLOGISTIC -> {
                double ratio = Math.PI / Math.sin(Math.PI * s);
                yield s >= 1
                        ? Jet.constant(Double.POSITIVE_INFINITY)
                        : spread.map(
                                Math.log(ratio * s),
                                1 / s - ratio * Math.cos(Math.PI * s),
                                ratio * ratio - 1 / (s * s));
            }
        };
    }
}
