package org.relplan.core.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The distribution of T = (Z + δ)/S, for a standard normal Z and an independent S = √(χ²/ν) with ν degrees of freedom.
 *
 * <p>P(T ≤ t) is the integral over s of Φ(ts − δ) times the density of S. That integrand is positive and log-concave,
 * so it is summed about its one peak, and a tail keeps its relative precision however small it is and however large ν
 * and δ are.
 *
 * @param degrees ν, a whole number from 1 up
 * @param noncentrality δ
 */
public record NoncentralT(double degrees, double noncentrality) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24);
    private static final double ROOT_TWO = Math.sqrt(2);

    /** The integral stops where the log of the integrand is this far below its peak. */
    private static final double DEPTH = 40;

    /** From here up, Φ is 1 in a double. */
    private static final double CERTAIN = 8.5;

    /** Stands for the log of any chance too small for a double, so that solvers meet finite values only. */
    private static final double LEAST_LOG = -1000;

    /** Beside a δ this large, Z changes no digit of the answer. */
    private static final double OVERWHELMING = 1e10;

    /** P(T ≤ t). */
    public double cdf(double t) {
        return Math.min(1, Math.exp(logCdf(t)));
    }

    /** P(T > t). */
    public double survival(double t) {
        return mirrored().cdf(-t);
    }

    /** The t with P(T ≤ t) = p. */
    public double quantile(double p) {
        if (p > 0.5) {
            return -mirrored().quantile(1 - p);
        }
        double target = Math.log(p);
        return zeroOfRising(t -> logCdf(t) - target, noncentrality);
    }

    /** The δ at which P(T ≤ t) = p. */
    public static double noncentralityFor(double degrees, double t, double p) {
        if (p > 0.5) {
            return -noncentralityFor(degrees, -t, 1 - p);
        }
        double target = Math.log(p);
        return Double.isInfinite(t) ? t : zeroOfRising(delta -> target - new NoncentralT(degrees, delta).logCdf(t), t);
    }

    private static double zeroOfRising(DoubleUnaryOperator function, double guess) {
        double atZero = function.applyAsDouble(0);
        if (atZero == 0) {
            return 0;
        }
        double side = atZero < 0 ? 1 : -1;
        return side * Roots.ofRising(size -> side * function.applyAsDouble(side * size), 1 + Math.abs(guess));
    }

    /** The distribution of −T. */
    private NoncentralT mirrored() {
        return new NoncentralT(degrees, -noncentrality);
    }

    private double logCdf(double t) {
        if (Double.isInfinite(t)) {
            return t > 0 ? 0 : LEAST_LOG;
        }
        if (Math.abs(noncentrality) > OVERWHELMING) {
            return Math.max(LEAST_LOG, Math.log(cdfWithoutNormalPart(t)));
        }
        double mode = degrees == 1 && t <= 0 ? 0 : Roots.ofRising(s -> -slope(t, s), 1 / (1 + Math.max(0, -t)));
        double peak = logIntegrand(t, mode);
        if (peak < LEAST_LOG) {
            return LEAST_LOG;
        }
        double from = logIntegrand(t, 0) > peak - DEPTH ? 0 : Math.max(0, mode - reach(t, mode, peak, -1));
        double to = mode + reach(t, mode, peak, 1);

        // Φ can rise far more sharply than the density changes, so its rise gets panels of its own.
        double[] cuts = {from, mode, to, from, from};
        if (t != 0) {
            cuts[3] = Math.max(from, Math.min(to, noncentrality / t));
            cuts[4] = Math.max(from, Math.min(to, (noncentrality + CERTAIN) / t));
        }
        Arrays.sort(cuts);
        double area = 0;
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            double half = (cuts[i] - cuts[i - 1]) / 2;
            if (half > 0) {
                area += half * RULE.integrate(x -> Math.exp(logIntegrand(t, middle + half * x) - peak));
            }
        }
        double densityAtOne = degrees * RegularizedGamma.P.derivative(degrees / 2, degrees / 2);
        return Math.max(LEAST_LOG, peak + Math.log(area * densityAtOne));
    }

    /** P(δ/S ≤ t). */
    private double cdfWithoutNormalPart(double t) {
        double s = noncentrality / t;
        if (s < 0) {
            return noncentrality > 0 ? 0 : 1;
        }
        double half = degrees / 2;
        double x = Math.min(half * s * s, Double.MAX_VALUE);
        return noncentrality > 0 ? RegularizedGamma.Q.value(half, x) : RegularizedGamma.P.value(half, x);
    }

    /** How far from the mode, in a direction of 1 or −1, the log of the integrand has fallen by {@link #DEPTH}. */
    private double reach(double t, double mode, double peak, int direction) {
        return Roots.ofRising(
                distance -> Math.min(DEPTH, peak - DEPTH - logIntegrand(t, Math.max(0, mode + direction * distance))),
                mode > 0 ? mode / Math.sqrt(degrees) : 1 / (1 + Math.abs(t)));
    }

    /** The log of Φ(ts − δ) times the density of S at s over its density at 1. */
    private double logIntegrand(double t, double s) {
        double power = degrees == 1 ? 0 : (degrees - 1) * Math.log(s);
        return logNormalCdf(t * s - noncentrality) + power - degrees * (s - 1) * (s + 1) / 2;
    }

    /** The derivative of {@link #logIntegrand} by ln s, bounded for the solver's sake. */
    private double slope(double t, double s) {
        double densityOverCdf = Math.sqrt(2 / Math.PI) / Erfcx.value((noncentrality - t * s) / ROOT_TWO);
        double normalPart = densityOverCdf == 0 ? 0 : t * s * densityOverCdf;
        return Math.max(-OVERWHELMING, Math.min(OVERWHELMING, normalPart + (degrees - 1) - degrees * s * s));
    }

    private static double logNormalCdf(double x) {
        return x > -1 ? Math.log(Distributions.normalCdf(x)) : Math.log(Erfcx.value(-x / ROOT_TWO) / 2) - x * x / 2;
    }
}
