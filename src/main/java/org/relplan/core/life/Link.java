package org.relplan.core.life;

import org.jspecify.annotations.Nullable;

/** How a figure follows from its working scale, on which it is unbounded and its estimate is closer to normal. */
public enum Link {
    IDENTITY(null),
    /** For a positive figure. */
    LOG(null),
    /** For a reliability, whose working value is minus the standardised time. */
    EXTREME_VALUE_SURVIVAL(Standard.EXTREME_VALUE),
    NORMAL_SURVIVAL(Standard.NORMAL),
    LOGISTIC_SURVIVAL(Standard.LOGISTIC);

    private final @Nullable Standard standard;

    Link(@Nullable Standard standard) {
        this.standard = standard;
    }

    static Link survival(Standard standard) {
        return switch (standard) {
            case EXTREME_VALUE -> EXTREME_VALUE_SURVIVAL;
            case NORMAL -> NORMAL_SURVIVAL;
            case LOGISTIC -> LOGISTIC_SURVIVAL;
        };
    }

    /** The figure, which rises with its working value. */
    public double natural(double working) {
        if (standard == null) {
            return this == LOG ? Math.exp(working) : working;
        }
        return Double.isInfinite(working) ? (working > 0 ? 1 : 0) : Math.exp(standard.logSurvival(-working));
    }

    /** The derivative of {@link #natural}. */
    public double slope(double working) {
        if (standard == null) {
            return this == LOG ? Math.exp(working) : 1;
        }
        return Math.exp(standard.logDensity(-working));
    }

    /** The inverse of {@link #natural}: infinite at the ends of the figure's range, and NaN beyond them. */
    public double working(double natural) {
        if (standard == null) {
            return this == LOG ? Math.log(natural) : natural;
        }
        return natural >= 0 && natural <= 1 ? -standard.atHazard(-Math.log(natural)) : Double.NaN;
    }
}
