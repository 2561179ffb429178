package org.relplan.core.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relplan.core.numerics.Distributions;

class TestFactorsTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final Claim AVERAGE = new Claim.OnAverage();

    private static Claim claim(boolean bound) {
        return bound ? new Claim.WithConfidence(0.9) : AVERAGE;
    }

    /** Bullen, section 3 (ii): x/x̄ is put back into 1 − vz √(1 + (x/x̄)²/n) until it settles. */
    @Property(tries = 300, seed = "3166")
    void theClosedFormIsTheFixedPointOfThePapersIteration(
            @ForAll @DoubleRange(min = 0.01, max = 0.2) double cv,
            @ForAll @DoubleRange(min = -2, max = 4.5) double z,
            @ForAll @IntRange(min = 1, max = 50) int specimens) {
        double ratio = 1;
        for (int step = 0; step < 200; step++) {
            ratio = 1 - cv * z * Math.sqrt(1 + ratio * ratio / specimens);
        }
        double factor = new TestFactors(cv, AVERAGE).factor(Distributions.normalCdf(-z), specimens);
        assertThat(factor * ratio).isCloseTo(1, within(1e-12));
    }

    @Property(tries = 500, seed = "3166")
    void eachInverseReturnsItsInput(
            @ForAll @DoubleRange(min = 0.01, max = 0.2) double cv,
            @ForAll @DoubleRange(min = 0.5, max = 4.5) double z,
            @ForAll @IntRange(min = 1, max = 1001) int count,
            @ForAll boolean bound) {
        double specimens = count > 1000 ? INFINITE : count;
        TestFactors factors = new TestFactors(cv, claim(bound));
        double proportion = Distributions.normalCdf(-z);
        double factor = factors.factor(proportion, specimens);
        double found = factors.underStrength(factor, specimens);
        assertThat(found / proportion).isCloseTo(1, within(1e-11));
        assertThat(new Requirement(found, null).specimens(factors, factor)).hasValue(specimens);
    }

    @Property(tries = 300, seed = "3166")
    void theSpecimensFoundAreTheFewestThatMeetBothConditions(
            @ForAll @DoubleRange(min = 0.01, max = 0.2) double cv,
            @ForAll @DoubleRange(min = 0.6, max = 0.99) double floor,
            @ForAll @IntRange(min = 2, max = 200) int specimens,
            @ForAll boolean bound) {
        TestFactors factors = new TestFactors(cv, claim(bound));
        Requirement requirement = new Requirement(0.1, new Requirement.Floor(floor, 0.001));
        double between = (requirement.factor(factors, specimens - 1) + requirement.factor(factors, specimens)) / 2;
        assertThat(requirement.specimens(factors, between)).hasValue(specimens);
        assertThat(requirement.specimens(factors, requirement.factor(factors, INFINITE) - 1e-9))
                .isEmpty();
    }

    @Test
    void noFactorBeatsTheProportionBelowZero() {
        for (Claim claim : List.of(claim(false), claim(true))) {
            TestFactors factors = new TestFactors(0.5, claim);
            assertThat(factors.leastProportion()).isCloseTo(0.02275013194817921, within(1e-16)); // R: pnorm(-2)
            assertThat(factors.factor(0.0227, 3)).isInfinite();
            assertThat(factors.factor(0.0228, 3)).isFinite();
            assertThat(factors.underStrength(1e300, 3)).isCloseTo(factors.leastProportion(), within(1e-16));
        }
    }

    /** At k = −1 the quadratic for F loses its square term, leaving F = (1 − 1/n)/2. */
    @Test
    void aFactorBelowOneIsFoundWhereTheUsualFormIsZeroOverZero() {
        TestFactors factors = new TestFactors(0.5, AVERAGE);
        assertThat(factors.factor(Distributions.normalCdf(2), 4)).isCloseTo(0.375, within(1e-13));
        assertThat(factors.factor(Distributions.normalCdf(4.1), 4)).isZero();
    }

    @Test
    void whereMoreSpecimensNeedALargerFactorOneIsTheAnswer() {
        TestFactors factors = new TestFactors(0.1, new Claim.WithConfidence(0.2));
        Requirement requirement = new Requirement(0.1, null);
        assertThat(requirement.specimens(factors, factors.factor(0.1, 4))).hasValue(1);
    }
}
