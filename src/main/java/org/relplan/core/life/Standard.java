package org.relplan.core.life;

import org.apache.commons.numbers.gamma.Erfcx;
import org.relplan.core.numerics.Distributions;
import org.relplan.core.numerics.Jet;

/** The distribution of z = (y − μ)/σ, where y is a life or its logarithm, μ the location and σ the spread. */
public enum Standard {
    /** The smallest extreme value distribution: S(z) = exp(−exp z). */
    EXTREME_VALUE {
        @Override
        void addFailure(double z, double count, LevelSums sums) {
            double hazard = Math.exp(z);
            sums.add(count, z, z - hazard, 1 - hazard, -hazard);
        }

        @Override
        void addSuspension(double z, double count, LevelSums sums) {
            double hazard = Math.exp(z);
            sums.add(count, z, -hazard, -hazard, -hazard);
        }

        @Override
        double logDensity(double z) {
            return z - Math.exp(z);
        }

        @Override
        double logDensitySlope(double z) {
            return 1 - Math.exp(z);
        }

        @Override
        public double logSurvival(double z) {
            return -Math.exp(z);
        }

        @Override
        double logCdf(double z) {
            return z < -40 ? z : Math.log(-Math.expm1(-Math.exp(z)));
        }

        @Override
        Jet logHazard(Jet z) {
            return z;
        }

        @Override
        public double atHazard(double hazard) {
            return Math.log(hazard);
        }
    },

    NORMAL {
        @Override
        void addFailure(double z, double count, LevelSums sums) {
            sums.add(count, z, logDensity(z), -z, -1);
        }

        @Override
        void addSuspension(double z, double count, LevelSums sums) {
            double logSurvival = logSurvival(z);
            double hazard = z > 5 ? 1 / millsRatio(z) : Math.exp(logDensity(z) - logSurvival);
            sums.add(count, z, logSurvival, -hazard, -hazard * hazardAbove(z, hazard));
        }

        @Override
        double logDensity(double z) {
            return -z * z / 2 - LOG_ROOT_TWO_PI;
        }

        @Override
        double logDensitySlope(double z) {
            return -z;
        }

        @Override
        public double logSurvival(double z) {
            return z > 0 ? logDensity(z) + Math.log(millsRatio(z)) : log1p(-Distributions.normalCdf(z));
        }

        @Override
        Jet logHazard(Jet jet) {
            double z = jet.value();
            double log = z > 0 ? -Math.log(millsRatio(z)) : logDensity(z) - logSurvival(z);
            double hazard = Math.exp(log);
            return jet.map(log, hazardAbove(z, hazard), hazard * hazardAbove(z, hazard) - 1);
        }

        @Override
        public double atHazard(double hazard) {
            return hazard < 0.5
                    ? Distributions.normalQuantile(-Math.expm1(-hazard))
                    : -Distributions.normalQuantile(Math.exp(-hazard));
        }
    },

    /** S(z) = 1/(1 + exp z). */
    LOGISTIC {
        @Override
        void addFailure(double z, double count, LevelSums sums) {
            double odds = Math.exp(-Math.abs(z));
            double larger = 1 / (1 + odds);
            double slope = Math.copySign((1 - odds) * larger, -z);
            sums.add(count, z, -Math.abs(z) - 2 * log1p(odds), slope, -2 * odds * larger * larger);
        }

        @Override
        void addSuspension(double z, double count, LevelSums sums) {
            double odds = Math.exp(-Math.abs(z));
            double larger = 1 / (1 + odds);
            double failed = z > 0 ? larger : odds * larger;
            sums.add(count, z, -Math.max(z, 0) - log1p(odds), -failed, -odds * larger * larger);
        }

        @Override
        double logDensity(double z) {
            return -Math.abs(z) - 2 * log1p(Math.exp(-Math.abs(z)));
        }

        @Override
        double logDensitySlope(double z) {
            return -Math.tanh(z / 2);
        }

        @Override
        public double logSurvival(double z) {
            return -Math.max(z, 0) - log1p(Math.exp(-Math.abs(z)));
        }

        @Override
        Jet logHazard(Jet jet) {
            double z = jet.value();
            return jet.map(logCdf(z), Math.exp(logSurvival(z)), -Math.exp(logDensity(z)));
        }

        @Override
        public double atHazard(double hazard) {
            return hazard > 40 ? hazard : Math.log(Math.expm1(hazard));
        }
    };

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Adds ln f(z) and its two derivatives, so many times. */
    abstract void addFailure(double z, double count, LevelSums sums);

    /** Adds ln S(z) and its two derivatives, so many times. */
    abstract void addSuspension(double z, double count, LevelSums sums);

    abstract double logDensity(double z);

    abstract double logDensitySlope(double z);

    public abstract double logSurvival(double z);

    /** This serves the symmetric distributions. */
    double logCdf(double z) {
        return logSurvival(-z);
    }

    abstract Jet logHazard(Jet z);

    /** The z at which the cumulative hazard, −ln S(z), has this value. */
    public abstract double atHazard(double hazard);

    /** The z below which this fraction lies. */
    public double quantile(double fraction) {
        return atHazard(-Math.log1p(-fraction));
    }

    /** S(z)/f(z) for the normal, which does not underflow in the far tail. */
    private static double millsRatio(double z) {
        return Math.sqrt(Math.PI / 2) * Erfcx.value(z / Math.sqrt(2));
    }

    /** The normal hazard less z: far out, by Laplace's continued fraction, as the difference cancels. */
    private static double hazardAbove(double z, double hazard) {
        return z < 100 ? hazard - z : 1 / (z + 2 / (z + 3 / (z + 4 / z)));
    }

    /** Kahan's ln(1 + x). On Java 17 the library's own is a native call, and several times as slow. */
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * x / (sum - 1);
    }
}
