package org.relplan.core.strength;

import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.relplan.core.numerics.Distributions;
import org.relplan.core.numerics.NoncentralT;

/**
 * The strength of parts, as a sample and prior knowledge describe it: one kind for each of Bullen's cases. Below, x̄, s
 * and n are the sample's mean, standard deviation and size, z is the upper normal point of the proportion under
 * strength P, and γ is a confidence.
 */
public sealed interface Population {
    /** The strength that leaves a proportion under it. */
    double allowable(double underStrength, Claim claim);

    /** The inverse of {@link #allowable}. */
    double underStrength(double strength, Claim claim);

    /** How the sample's scatter compares with the stated one; empty where none is stated or there is one specimen. */
    Optional<ScatterTest> scatterTest();

    /** The chances that a sample from a population with the stated scatter shows as little of it, and as much. */
    record ScatterTest(double asLittle, double asMuch) {}

    /** Case (i): normal, with nothing known. The sample must have some scatter. */
    record NothingKnown(Summary sample) implements Population {
        /** x̄ − t(P; n − 1) s √(1 + 1/n), or x̄ − s t′/√n with t′ the γ quantile of the noncentral t at z√n. */
        @Override
        public double allowable(double underStrength, Claim claim) {
            double n = sample.specimens();
            if (claim instanceof Claim.WithConfidence bound) {
                NoncentralT pivot = new NoncentralT(n - 1, -Distributions.normalQuantile(underStrength) * Math.sqrt(n));
                return sample.mean() - sample.sd() * (pivot.quantile(bound.confidence()) / Math.sqrt(n));
            }
            return sample.mean() + sample.sd() * student().quantile(underStrength) * Math.sqrt(1 + 1 / n);
        }

        @Override
        public double underStrength(double strength, Claim claim) {
            double n = sample.specimens();
            double margin = (sample.mean() - strength) / sample.sd();
            if (claim instanceof Claim.WithConfidence bound) {
                double noncentrality = NoncentralT.noncentralityFor(n - 1, margin * Math.sqrt(n), bound.confidence());
                return Distributions.normalCdf(-noncentrality / Math.sqrt(n));
            }
            return student().survival(margin / Math.sqrt(1 + 1 / n));
        }

        /** Commons Statistics squares t, which overflows in the far tail of a sample of two. */
        private NoncentralT student() {
            return new NoncentralT(sample.specimens() - 1, 0);
        }

        @Override
        public Optional<ScatterTest> scatterTest() {
            return Optional.empty();
        }
    }

    /** Case (ii): normal, with a known coefficient of variation v. The mean and any strength must be positive. */
    record KnownCv(Summary sample, double cv) implements Population {
        @Override
        public double allowable(double underStrength, Claim claim) {
            return sample.mean() / new TestFactors(cv, claim).factor(underStrength, sample.specimens());
        }

        @Override
        public double underStrength(double strength, Claim claim) {
            double factor = Math.min(sample.mean() / strength, Double.MAX_VALUE);
            return new TestFactors(cv, claim).underStrength(factor, sample.specimens());
        }

        /** √n x̄/s is a noncentral t with n − 1 degrees of freedom and noncentrality √n/v. */
        @Override
        public Optional<ScatterTest> scatterTest() {
            double n = sample.specimens();
            if (n < 2) {
                return Optional.empty();
            }
            NoncentralT pivot = new NoncentralT(n - 1, Math.sqrt(n) / cv);
            double t = Math.sqrt(n) * (sample.mean() / sample.sd());
            return Optional.of(new ScatterTest(pivot.survival(t), pivot.cdf(t)));
        }
    }

    /** Case (iii): normal, with a known standard deviation σ. */
    record KnownSd(Summary sample, double sd) implements Population {
        /** x̄ − z σ √(1 + 1/n), or x̄ − σ (z + z_γ/√n). */
        @Override
        public double allowable(double underStrength, Claim claim) {
            double n = sample.specimens();
            double z = -Distributions.normalQuantile(underStrength);
            double margin = claim instanceof Claim.WithConfidence bound
                    ? z + bound.normalPoint() / Math.sqrt(n)
                    : z * Math.sqrt(1 + 1 / n);
            return sample.mean() - sd * margin;
        }

        @Override
        public double underStrength(double strength, Claim claim) {
            double n = sample.specimens();
            double margin = (sample.mean() - strength) / sd;
            double z = claim instanceof Claim.WithConfidence bound
                    ? margin - bound.normalPoint() / Math.sqrt(n)
                    : margin / Math.sqrt(1 + 1 / n);
            return Distributions.normalCdf(-z);
        }

        /** (n − 1) s²/σ² is χ² with n − 1 degrees of freedom. */
        @Override
        public Optional<ScatterTest> scatterTest() {
            double half = (sample.specimens() - 1) / 2;
            if (half == 0) {
                return Optional.empty();
            }
            double ratio = sample.sd() / sd;
            double x = Math.min(half * ratio * ratio, Double.MAX_VALUE);
            return Optional.of(new ScatterTest(RegularizedGamma.P.value(half, x), RegularizedGamma.Q.value(half, x)));
        }
    }

    /** Lognormal: one of the normal cases holds for the logarithm of strength. Any strength must be positive. */
    record Lognormal(Population logs) implements Population {
        /** A lognormal's coefficient of variation v fixes the standard deviation of its logarithm, √ln(1 + v²). */
        public static Lognormal withCv(Summary logs, double cv) {
            // Where v² would underflow, the two are equal.
            return new Lognormal(new KnownSd(logs, cv < 1e-100 ? cv : Math.sqrt(Math.log1p(cv * cv))));
        }

        @Override
        public double allowable(double underStrength, Claim claim) {
            return Math.exp(logs.allowable(underStrength, claim));
        }

        @Override
        public double underStrength(double strength, Claim claim) {
            return logs.underStrength(Math.log(strength), claim);
        }

        @Override
        public Optional<ScatterTest> scatterTest() {
            return logs.scatterTest();
        }
    }
}
