package org.relplan.core.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The standard distribution functions. Each tail has its own method, so that neither is found by subtraction. */
public final class Distributions {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Distributions() {}

    /** P(Z ≤ z) for a standard normal Z. */
    public static double normalCdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT_TWO);
    }

    /** The z with P(Z ≤ z) = p. */
    public static double normalQuantile(double p) {
        return 0 - ROOT_TWO * InverseErfc.value(2 * p);
    }

    /** The x with P(χ² ≤ x) = p. */
    public static double chi2Quantile(double p, double degrees) {
        return ChiSquaredDistribution.of(degrees).inverseCumulativeProbability(p);
    }

    /** The x with P(χ² > x) = p. */
    public static double chi2UpperPoint(double p, double degrees) {
        return ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(p);
    }

    /** The x with P(t ≤ x) = p. */
    public static double tQuantile(double p, double degrees) {
        return p == 0.5 ? 0 : TDistribution.of(degrees).inverseCumulativeProbability(p);
    }

    /** P(N ≤ count) for a Poisson N. */
    public static double poissonCdf(double count, double mean) {
        return count < 0 ? 0 : RegularizedGamma.Q.value(Math.floor(count) + 1, mean);
    }
}
