package org.relplan.core.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relplan.core.numerics.Distributions;
import org.relplan.core.numerics.RandomStream;

class PopulationTest {
    private static final double CV = 0.12;
    private static final double LOG_SD = Math.sqrt(Math.log(1 + CV * CV));
    private static final double[] ONES = {1, 1, 1, 1};
    private static final int RUNS = 4000;

    /** Each case, for strength with a median of 1 and a coefficient of variation of {@link #CV}. */
    private enum Case {
        NOTHING_KNOWN,
        KNOWN_CV,
        KNOWN_SD,
        LOGNORMAL,
        LOGNORMAL_WITH_CV;

        boolean isLognormal() {
            return this == LOGNORMAL || this == LOGNORMAL_WITH_CV;
        }

        Population of(double[] strengths, double[] counts) {
            Summary sample = isLognormal() ? Summary.ofLogs(strengths, counts) : Summary.of(strengths, counts);
            return switch (this) {
                case NOTHING_KNOWN -> new Population.NothingKnown(sample);
                case KNOWN_CV -> new Population.KnownCv(sample, CV);
                case KNOWN_SD -> new Population.KnownSd(sample, CV);
                case LOGNORMAL -> new Population.Lognormal(new Population.NothingKnown(sample));
                case LOGNORMAL_WITH_CV -> Population.Lognormal.withCv(sample, CV);
            };
        }

        Population draw(RandomStream random) {
            double[] strengths = new double[ONES.length];
            Arrays.setAll(
                    strengths, i -> isLognormal() ? Math.exp(LOG_SD * random.normal()) : 1 + CV * random.normal());
            return of(strengths, ONES);
        }

        double trulyUnder(double strength) {
            return Distributions.normalCdf(isLognormal() ? Math.log(strength) / LOG_SD : (strength - 1) / CV);
        }
    }

    @Test
    void inSimulationEachCaseKeepsBothItsClaims() {
        for (Case kind : Case.values()) {
            RandomStream random = new RandomStream(3166, 0);
            double[] under = new double[RUNS];
            int held = 0;
            for (int run = 0; run < RUNS; run++) {
                Population population = kind.draw(random);
                under[run] = kind.trulyUnder(population.allowable(0.1, new Claim.OnAverage()));
                held += kind.trulyUnder(population.allowable(0.1, new Claim.WithConfidence(0.8))) <= 0.1 ? 1 : 0;
            }
            double[] counts = new double[RUNS];
            Arrays.fill(counts, 1);
            Summary average = Summary.of(under, counts);
            assertThat(average.mean()).as(kind.name()).isCloseTo(0.1, within(4 * average.sd() / Math.sqrt(RUNS)));
            assertThat((double) held / RUNS).as(kind.name()).isCloseTo(0.8, within(4 * Math.sqrt(0.16 / RUNS)));
        }
    }

    @Test
    void inSimulationATrueScatterIsRareAsOftenAsTheTestSays() {
        for (Case kind : List.of(Case.KNOWN_CV, Case.KNOWN_SD, Case.LOGNORMAL_WITH_CV)) {
            RandomStream random = new RandomStream(3166, 1);
            int little = 0;
            int much = 0;
            for (int run = 0; run < RUNS; run++) {
                Population.ScatterTest test = kind.draw(random).scatterTest().orElseThrow();
                little += test.asLittle() < 0.1 ? 1 : 0;
                much += test.asMuch() < 0.1 ? 1 : 0;
            }
            assertThat((double) little / RUNS).as(kind.name()).isCloseTo(0.1, within(4 * Math.sqrt(0.09 / RUNS)));
            assertThat((double) much / RUNS).as(kind.name()).isCloseTo(0.1, within(4 * Math.sqrt(0.09 / RUNS)));
        }
    }

    @Property(tries = 400, seed = "3166")
    void theInverseReturnsItsInput(
            @ForAll Case kind,
            @ForAll @DoubleRange(min = -2, max = 5) double z,
            @ForAll @IntRange(min = 1, max = 30_000) int each,
            @ForAll boolean bound) {
        Population population = kind.of(new double[] {0.9, 1, 1.05, 1.13}, new double[] {each, each, each, 1});
        Claim claim = bound ? new Claim.WithConfidence(0.95) : new Claim.OnAverage();
        double proportion = Distributions.normalCdf(-z);
        double found = population.underStrength(population.allowable(proportion, claim), claim);
        assertThat(found / proportion).isCloseTo(1, within(1e-9));
    }

    @Property(tries = 500, seed = "3166")
    void extremeInputsStillGiveNumbers(
            @ForAll Case kind,
            @ForAll @IntRange(min = -300, max = 300) int strengthPower,
            @ForAll @IntRange(min = -300, max = -1) int proportionPower,
            @ForAll @IntRange(min = -14, max = 100) int scatterPower,
            @ForAll @IntRange(min = 0, max = 9) int countPower,
            @ForAll @IntRange(min = -15, max = 15) int confidenceLogit) {
        Population population =
                kind.of(new double[] {1, 1 + Math.pow(10, scatterPower)}, new double[] {Math.pow(10, countPower), 1});
        double confidence = 1 / (1 + Math.pow(10, -confidenceLogit));
        for (Claim claim : List.of(new Claim.OnAverage(), new Claim.WithConfidence(confidence))) {
            assertThat(population.allowable(Math.pow(10, proportionPower), claim))
                    .isNotNaN();
            assertThat(population.underStrength(Math.pow(10, strengthPower), claim))
                    .isBetween(0.0, 1.0);
        }
        population
                .scatterTest()
                .ifPresent(test -> assertThat(test.asLittle() + test.asMuch()).isCloseTo(1, within(1e-10)));
    }

    @Test
    void aSummaryIsExactForTiesAndAtAnyScale() {
        assertThat(Summary.of(new double[] {0.1, 0.1, 0.1, 0.1}, new double[] {1, 2, 3, 1}))
                .isEqualTo(new Summary(7, 0.1, 0));
        for (double scale : new double[] {1e-300, 1, 1e300}) {
            Summary summary = Summary.of(new double[] {scale, 4 * scale}, new double[] {2, 1});
            assertThat(summary.mean() / scale).isCloseTo(2, within(1e-15));
            assertThat(summary.sd() / scale).isCloseTo(Math.sqrt(3), within(1e-15));
        }
    }
}
