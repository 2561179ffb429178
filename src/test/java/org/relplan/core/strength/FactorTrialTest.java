package org.relplan.core.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relplan.core.numerics.Progress;

class FactorTrialTest {
    private static final int RUNS = 200_000;
    private static final double[] SPECIMENS = {1, 4, 31, Double.POSITIVE_INFINITY};

    private static FactorTrial.Tally run(Claim claim, Requirement requirement, double specimens) {
        double factor = requirement.factor(new TestFactors(0.15, claim), specimens);
        return new FactorTrial(0.15, specimens, factor, requirement).run(RUNS, 1, Progress.NONE);
    }

    private static void assertShare(long count, double expected) {
        assertThat((double) count / RUNS).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / RUNS)));
    }

    @Test
    void theStatedProportionIsUnderStrength() {
        for (double specimens : SPECIMENS) {
            assertShare(
                    run(new Claim.OnAverage(), new Requirement(0.03, null), specimens)
                            .underStrength(),
                    0.03);
        }
    }

    @Test
    void aGoverningFloorHasItsStatedProportion() {
        Requirement requirement = new Requirement(0.2, new Requirement.Floor(0.9, 0.01));
        assertShare(run(new Claim.OnAverage(), requirement, 2).underFloor(), 0.01);
    }

    @Test
    void aBoundHoldsWithItsConfidenceAndAlwaysIfTheMeanIsKnown() {
        for (Requirement requirement :
                List.of(new Requirement(0.1, null), new Requirement(0.1, new Requirement.Floor(0.9, 0.001)))) {
            for (double specimens : SPECIMENS) {
                long met = run(new Claim.WithConfidence(0.9), requirement, specimens)
                        .met();
                assertShare(met, Double.isFinite(specimens) ? 0.9 : 1);
            }
        }
    }
}
