package org.relplan.core.life;

/** How one stress V moves the location: by a slope times a covariate, and for some by −ln V as well. */
public enum Relation {
    /** The failure rate is proportional to V. */
    LINEAR,
    POWER_RULE,
    ARRHENIUS,
    EYRING,
    LOG_LINEAR;

    /** Boltzmann's constant in eV per kelvin, which turns an Arrhenius slope into an activation energy. */
    public static final double BOLTZMANN = 8.617333262e-5;

    public boolean hasSlope() {
        return this != LINEAR;
    }

    /** Whether it has the part −ln V, which takes no parameter. */
    public boolean hasOffset() {
        return this == LINEAR || this == EYRING;
    }

    public boolean needsTemperature() {
        return this == ARRHENIUS || this == EYRING;
    }

    public boolean needsPositiveStress() {
        return this != LOG_LINEAR;
    }

    /** What the slope multiplies. */
    public double covariate(double stress) {
        return switch (this) {
            case LINEAR, POWER_RULE -> -Math.log(stress);
            case ARRHENIUS, EYRING -> 1 / stress;
            case LOG_LINEAR -> stress;
        };
    }

    double offset(double stress) {
        return hasOffset() ? -Math.log(stress) : 0;
    }
}
