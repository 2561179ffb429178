package org.relplan.core.demonstration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FixedTimeTest {
    /** The expected values are halves of R's qchisq. */
    @Test
    void theTimeIsTheChiSquarePoint() {
        assertThat(FixedTime.allowing(4, 1, 0.1).maxTime()).isCloseTo(7.993589586052631, withinPercentage(1e-9));
        assertThat(FixedTime.allowing(1000, 1, 0.001).maxTime()).isCloseTo(1101.62694387903, withinPercentage(1e-9));
        assertThat(FixedTime.allowing(3, 1, 1e-50).maxTime()).isCloseTo(127.9151396804519, withinPercentage(1e-9));
    }

    @Property(tries = 200, seed = "10")
    void theThreeWaysToSizeATestAgree(
            @ForAll @IntRange(max = 300) int failures,
            @ForAll @DoubleRange(min = 0.01, max = 0.45) double consumerRisk,
            @ForAll @DoubleRange(min = 0.01, max = 0.45) double producerRisk) {
        Plan plan = FixedTime.allowing(failures, 50, consumerRisk);
        double designMtbf = Contract.designMtbf(plan, producerRisk);
        Contract contract = new Contract(50, consumerRisk, designMtbf, producerRisk);
        Contract harder = new Contract(50, consumerRisk, designMtbf * (1 - 1e-9), producerRisk);
        assertThat(plan).matches(contract::isMetBy);
        assertThat(FixedTime.meeting(contract, 400).orElseThrow().rules()).isEqualTo(plan.rules());
        assertThat(FixedTime.meeting(harder, 400).orElseThrow().maxFailures()).isEqualTo(failures + 1);
        assertThat(FixedTime.lasting(plan.maxTime(), 50, consumerRisk)
                        .orElseThrow()
                        .rules())
                .isEqualTo(plan.rules());
        assertThat(FixedTime.lasting(plan.maxTime() * (1 - 1e-9), 50, consumerRisk)
                        .map(Plan::maxFailures)
                        .orElse(-1))
                .isEqualTo(failures - 1);
    }
}
