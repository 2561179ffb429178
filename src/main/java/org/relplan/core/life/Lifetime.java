package org.relplan.core.life;

import org.relplan.core.numerics.Jet;

/**
 * A life distribution with numbers for its parameters, as at one stress.
 *
 * @param location the logarithm of the scale, median or exponential mean; for the normal, the mean
 * @param spread the standard deviation of the normal, sigma, or one over the shape
 * @param threshold the time at which the distribution starts; 0 for all but the shifted exponential
 */
public record Lifetime(LifeDistribution distribution, double location, double spread, double threshold) {
    /** A time as a value of the standard distribution. */
    public double standardise(double time) {
        double since = time - threshold;
        return distribution.isLogarithmic() && since <= 0
                ? Double.NEGATIVE_INFINITY
                : (distribution.transform(since) - location) / spread;
    }

    /** The cumulative hazard, −ln R, at a time. */
    public double hazardBy(double time) {
        return -distribution.standard().logSurvival(standardise(time));
    }

    /** The time at which the cumulative hazard has this value. */
    public double timeAtHazard(double hazard) {
        return time(location + spread * distribution.standard().atHazard(hazard));
    }

    /** The time by which this fraction has failed. */
    public double quantile(double fraction) {
        return timeAtHazard(-Math.log1p(-fraction));
    }

    public double mean() {
        return time(
                location + distribution.meanAboveLocation(Jet.constant(spread)).value());
    }

    private double time(double transformed) {
        return threshold + (distribution.isLogarithmic() ? Math.exp(transformed) : transformed);
    }
}
