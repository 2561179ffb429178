package org.relplan.query.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relplan.Scripts;
import org.relplan.diagnostic.LifeCode;

class SimulationTest {
    private static final String FEW = """
            data few {
              voltage in V, units, failures, mean-life in h
              10, 8, 1, 310
              20, 8, 2, 85
              45, 8, 3, 4.5
            }
            let m = fit power-rule
            """;

    /** Each tolerance here is about 3.5 Monte Carlo errors. */
    @Test
    void exactLimitsMissAsOftenAsStated() {
        Scripts.passes(FEW + """
                let slope = simulate (fit power-rule with confidence = 80%).P with runs = 3000
                let life = simulate (predict mean-life of m at 4 V with confidence = 80%) with runs = 1500
                require [slope.lower-miss, slope.upper-miss] == 10% within 1.9%
                require [life.lower-miss, life.upper-miss] == 10% within 2.7%
                """);
    }

    /** The estimate of B is B J over a gamma variable of shape J, whose moments are known. */
    @Test
    void theBiasAndScatterAreThoseOfTheInvertedGamma() {
        Scripts.passes(FEW + """
                let B = (fit linear).B
                let s = simulate B with runs = 40000
                require s.bias == B.estimate / 5 within 3.5 * s.bias-se
                require s.sd == B.estimate * 6 / (5 * sqrt(4)) within 3.5 * s.sd-se
                require s.failed-fits == 0
                """);
    }

    /** Stopped at a failure, the signed root is a pivot, so its bootstrap points give the exact limits. */
    @Test
    void theBootstrapRecoversChiSquareLimits() {
        Scripts.passes(FEW + """
                let exact = (fit linear with confidence = 80%).B
                let drawn = (fit linear with confidence = 80%, method = bootstrap, runs = 40000).B
                require [drawn.lower, drawn.upper] == [exact.lower, exact.upper] within 1.5% relative
                """);
    }

    /** No unit of 10 fails with chance (1 − p)^10, and then there is no fit. */
    @Test
    void failedFitsAreCountedAndWarnedOf() {
        Scripts.Outcome outcome = Scripts.passes("""
                data one {
                  time, status, count
                  60, failed, 1
                  100, suspended, 9
                }
                let m = fit with method = wald
                let s = simulate m.rate with runs = 10000
                require s.failed-fits / s.runs == exp(-1000 * m.rate.estimate) within 1.7%
                """);
        assertThat(outcome.err()).contains(LifeCode.FAILED_FITS.id());
    }

    /** Were the reruns with no maximum left out of each bootstrap, the lower limit would miss 10% of the time. */
    @Test
    void theBootstrapHoldsWithFiveFailuresByASetTime() {
        Scripts.passes("""
                data five {
                  voltage in kV, time in h, status, count
                  30, 290, failed, 1
                  30, 690, suspended, 1
                  35, 120, failed, 2
                  35, 275, suspended, 2
                  40, 54, failed, 2
                  40, 123, suspended, 2
                }
                let m = fit power-rule
                let life = predict mean-life at 20 kV with confidence = 90%, method = bootstrap, runs = 99
                require (simulate life with runs = 1200).lower-miss < 7%
                """);
    }

    @Test
    void oneSeedGivesOneAnswerAndAnotherAnother() {
        Scripts.passes(FEW + """
                let a = simulate m.C with runs = 200, seed = [5, 5, 6]
                require a.bias[1] == a.bias[2] and a.bias[1] != a.bias[3]
                """);
    }

    @Test
    void everyOrderIsEquallyLikely() {

        Map<String, Long> counts = IntStream.range(0, 300)
                .mapToObj(seed -> Scripts.passes("run-order of [1, 2, 3] with seed = " + seed)
                        .out())
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
        assertThat(counts.values()).hasSize(6).allMatch(count -> count > 28 && count < 72);
    }
}
