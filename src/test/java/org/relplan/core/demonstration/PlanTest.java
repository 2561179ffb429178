package org.relplan.core.demonstration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static final double ANY_TIME = Double.POSITIVE_INFINITY;

    @Test
    void rejectRulesCanLowerTheLongestTestAndTheMostFailures() {
        Plan plan =
                Plan.of(List.of(Rule.accept(5, 90), Rule.reject(3, ANY_TIME), Rule.accept(2, 50), Rule.accept(0, 20)));
        assertThat(plan.maxFailures()).isEqualTo(2);
        assertThat(plan.maxTime()).isEqualTo(50);
        assertThat(plan.canEndBy(Rule.accept(5, 90))).isFalse();
    }

    @Test
    void aCountThatIsAlwaysRejectedClosesThoseAboveIt() {
        Plan plan = Plan.of(List.of(Rule.accept(0, 20), Rule.accept(4, 70), Rule.reject(1, 20)));
        assertThat(plan.rules()).containsExactly(Rule.accept(0, 20));
    }

    @Test
    void rulesThatShareATimeOrRestateTheCeilingCanStillApply() {
        List<Rule> rules =
                List.of(Rule.accept(2, 50), Rule.accept(3, 50), Rule.reject(4, ANY_TIME), Rule.reject(2, 10));
        assertThat(rules).allMatch(Plan.of(rules)::canEndBy);
    }

    @Property(tries = 300, seed = "4")
    void neitherDeadRulesNorTheFormOfTheLiveOnesChangeAPlan(@ForAll long seed) {
        List<Rule> rules = RandomPlans.rules(seed);
        Plan plan = Plan.of(rules);
        assertThat(Plan.of(rules.stream().filter(plan::canEndBy).toList()).rules())
                .isEqualTo(plan.rules());
        assertThat(Plan.of(plan.rules()).rules()).isEqualTo(plan.rules()).allMatch(plan::canEndBy);
    }
}
