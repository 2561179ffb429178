package org.relplan.query.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.relplan.Scripts;

class PlanQueriesTest {
    private static final String TRIAL = "let trial = accept if r <= 2 by 100 h\n";
    private static final String SHOW = " with required-mtbf = 100 h, consumer-risk = 10%";

    @Property(tries = 15, seed = "23")
    void aChangeOfUnitsChangesNoAnswer(@ForAll @IntRange(min = 1, max = 5000) int hours) {
        Scripts.passes("let m = " + hours + " h\n" + """
                plan a {
                  required-mtbf = m
                  accept if r <= 0..2 by [2.5, 4, 5.5] * m
                  reject if r >= 2 by 0.4 * m
                }
                plan b {
                  required-mtbf = m in s
                  accept if r <= 0..2 by [2.5, 4, 5.5] * m in yr
                  reject if r >= 2 by 0.4 * m in wk
                }
                require (risk of a).consumer == (risk of b).consumer within 1e-13
                require (oc of a at 2 * m).expected-time ==
                  (oc of b at (2 * m in d)).expected-time within 1e-13 relative
                require (judge b on ([0.1, 0.4] * m in min)).verdict == "reject"
                let here = judge a on [2.5] * m with elapsed = 4 * m
                let there = judge b on ([2.5] * m in d) with elapsed = 4 * m in mo
                require there.verdict == "accept" and there.failures == 1
                require here.mtbf.lower == there.mtbf.lower within 1e-12 relative
                let x = design sequential with
                  required-mtbf = m, design-mtbf = 3 * m, consumer-risk = 5%, producer-risk = 20%
                let y = design sequential with
                  required-mtbf = m in yr, design-mtbf = 3 * m, consumer-risk = 5%, producer-risk = 20%
                require x.rules.time == y.rules.time within 1e-9 relative
                """);
    }

    @Test
    void unitsAndAccelerationTurnClockTimeIntoTotalTime() {
        Scripts.passes(TRIAL + """
                let test = judge trial on [1, 2.5] h with units = 6, acceleration = 4, elapsed = 3 h
                require test.time == 72 h and test.remaining == 28 h and test.mtbf.estimate == 36 h
                require test.mtbf.method == "interim"
                """);
    }

    @Test
    void aGroupOfFailuresRejectsOnTheOneTooMany() {
        Scripts.passes(TRIAL + """
                data rig {
                  time in h, count
                  20, 1
                  40, 9
                }
                let test = judge trial on rig
                require test.verdict == "reject" and test.failures == 3 and test.time == 40 h
                """);
    }

    @Test
    void theWholeCurveSpansBothVerdictsAndHoldsThePlansOwnMtbfs() {
        Scripts.passes("let made = design fixed-time" + SHOW + ", design-mtbf = 123.4 h, producer-risk = 5%\n" + """
                let curve = oc of made
                require min(curve.acceptance) < 1% and max(curve.acceptance) > 99%
                require (curve where mtbf == 100 h).acceptance == 10% within 1e-9
                require (curve where mtbf == 123.4 h).acceptance >= 95%
                """);
    }

    @Test
    void aSuccessRunSolvedForTimeOrLifeGivesBackItsConfidence() {
        Scripts.passes("""
                let a = design success-run with
                  reliability = 97%, confidence = 80%, units = 9, failures = 1, life = 2 yr, shape = 1.7
                let b = design success-run with
                  reliability = 97%, units = 9, failures = 1, life = 2 yr, time = a.time in h, shape = 1.7
                let c = design success-run with
                  reliability = 97%, confidence = 80%, units = 9, failures = 1, time = a.time, shape = 1.7
                require b.confidence == 80% within 1e-12
                require c.life == 2 yr within 1e-12 relative
                """);
    }

    @Test
    void plansTestsAndCurvesHaveCharts() {
        String drawn = Scripts.passes(TRIAL + "plot trial\nplot judge trial on [30] h\nplot oc of trial")
                .out();
        assertThat(drawn).contains("Boundaries of", "continue", "Operating characteristic", "Expected test time");
    }

    @TestFactory
    Stream<DynamicTest> badInputIsRefusedWithItsCause() {
        String bothRisks = SHOW + ", producer-risk = 10%, design-mtbf = ";
        return Stream.of(
                refusal("accept if r < 0 by 1 h", "out-of-range", "r <= 0"),
                refusal("accept if r <= 0.5 by 1 h", "out-of-range", "whole number"),
                refusal("accept if r <= 2 h by 1 h", "wrong-dimension", "count of failures"),
                refusal("accept if r <= 1 by 0 h", "out-of-range", "above zero"),
                refusal("accept if r <= [] by 1 h", "missing-value", "empty"),
                refusal("accept if r <= 0..2 by [1, 2] h", "length-mismatch", "3 counts but 2 times"),
                refusal("accept if r <= 2e6 by 1 h", "limit-exceeded", "failures in a rule"),
                refusal("accept if r <= 0..20000 by 1 h", "limit-exceeded", "rules in a plan"),
                refusal("accept if r <= 1..4000 by (1..4000) * 1 h", "limit-exceeded", "states"),
                refusal("plan p { accept if r <= 1 by 3 h; reject if r >= 0 }", "out-of-range", "r >= 1"),
                refusal("plan p { accept if r <= 1 by 3 km; reject if r >= 1 by 1 h }", "wrong-dimension", "km"),
                refusal("plan p { required-mtbf = 1 h; accept if r <= 1 by 3 }", "wrong-dimension", "required-mtbf"),
                refusal(TRIAL + "risk", "missing-input", "required-mtbf"),
                refusal(TRIAL + "(risk" + SHOW + ").producer", "missing-value", "design-mtbf"),
                refusal(TRIAL + "judge trial on [3, -1] h", "out-of-range", "item 2"),
                refusal(TRIAL + "judge trial on (oc of trial)", "unknown-field", "time column"),
                refusal(TRIAL + "(judge trial on [1, 2, 3] h).remaining", "missing-value", "rejected"),
                refusal("simulate (accept if r <= 1e5 by 1e5) at 1 with runs = 1e6", "limit-exceeded", "runs = "),
                refusal("design fixed-time" + SHOW, "missing-input", "failures, or time"),
                refusal("design fixed-time" + bothRisks + "300 h, failures = 2", "conflicting-inputs", "failures"),
                refusal("design fixed-time" + SHOW + ", time = 230 h", "test-too-short", "230.26 h"),
                refusal("design fixed-time" + SHOW + ", time = 1e9 h", "limit-exceeded", "Shorten time"),
                refusal("design fixed-time" + bothRisks + "100.01 h", "limit-exceeded", "Raise design-mtbf"),
                refusal("design sequential" + bothRisks + "101 h", "limit-exceeded", "Raise design-mtbf"),
                refusal(
                        "design sequential" + SHOW + ", producer-risk = 1e-10, design-mtbf = 900 h",
                        "limit-exceeded",
                        "1e-9"),
                refusal("design success-run with reliability = 90%", "missing-input", "confidence and units"),
                refusal("design success-run with reliability = 90%, units = 3, life = 1 h", "missing-input", "shape"),
                refusal(
                        "design success-run with reliability = 90%, units = 2, failures = 2",
                        "too-few-units", "2 units"),
                refusal(
                        "design success-run with reliability = 90%, confidence = 90%, units = 50, failures = 1",
                        "conflicting-inputs", "Leave out"));
    }

    private static DynamicTest refusal(String script, String code, String words) {
        return DynamicTest.dynamicTest(script, () -> {
            Scripts.Outcome outcome = Scripts.run(script);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()
                            .lines()
                            .filter(line -> !line.contains(" | "))
                            .collect(Collectors.joining(" ")))
                    .contains("error[" + code + "]", words);
        });
    }
}
