package org.relplan.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relplan.Scripts.passes;
import static org.relplan.Scripts.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-3^2 == -9",
                "2^2^3 == 256",
                "2^-1 == 0.5",
                "1 + 2 * 3 == 7",
                "7 - 2 - 1 == 4",
                "1..2 + 1 == [1, 2, 3]",
                "not 1 > 2 and true",
                "true or false and false",
                "1 in 2 * 2 == 25%",
                "1_000 == 1e3",
                ".5 == 50%",
                "12.8162% == 0.128162",
                "[1, 2.5]% == [0.01, 0.025]",
                "1 in [4, 5] == [0.25, 0.2]",
                "[4, 5, 6][[3, 1]] == [6, 4]",
                "4.4 * 60 h == 264 h",
                "0.1 + 0.2 == 0.3",
                "cumsum([0.1, 0.2, 0.4]) == [0.1, 0.3, 0.7]",
                "0.3 / 0.1 == 3",
                "1.1 == 1 within 0.1",
                "inf h > 1 yr",
                "inf == inf within 0",
                "[\"a\", \"b\"] != \"c\"",
                "3 ≤ 4 and 4 ≥ 3 and 2 × 3 − 1 == 5 and “a” == \"a\"",
                "1\u00a0h == 60\u202fmin"
            })
    void operatorsHoldAsWritten(String condition) {
        passes("require " + condition);
    }

    /** The factors are the definitions in NIST Special Publication 811. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1 h == 6 min",
                "1 yr == 12 mo",
                "1 wk == 168 hours",
                "1 mi == 1.609344 km",
                "212 degF == 100 °C",
                "0 C in K == 273.15 K",
                "-40 F == -40 ℃",
                "1 ksi == 6.894757 MPa within 1e-7 relative",
                "1 bar == 100 kPa",
                "1 lbf == 4.448222 N within 1e-7 relative",
                "1000 FIT == 1e-6 per h",
                "1 / (4 h) == 0.25 per h",
                "1 per d in per h == 1 / (24 h) within 1e-15 relative",
                "2 h * 30 min / 1 h == 1 h",
                "90 min / 1 h == 1.5",
                "50 Hz * 1 min == 3000 cycles",
                "30 degC - 50 degF == 20 K",
                "50 degF + 10 K == 68 degF",
                "mean([10, 30] degC) == 20 degC",
                "sd([10, 20, 30] degC) == 10 K",
                "2 \"shots\" * 3 == 6 \"shots\"",
                "(0.5 in %) == 50%",
                "sqrt((3 h)^2) == 3 h",
                "2% per h == 0.02 per h",
                "max(1 h, 90 min) == 1.5 h"
            })
    void unitsConvertAndCombine(String condition) {
        passes("require " + condition);
    }

    /** The quantiles are from R's qchisq, qt, qnorm, pnorm and ppois; the rest are exact. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "chi2-quantile(95%, 3) == 7.81472790325118 within 1e-13 relative",
                "t-quantile(97.5%, [4, inf]) == [2.77644510519779, 1.95996398454005] within 1e-13 relative",
                "normal-quantile(1e-10) == -6.36134090240406 within 1e-13 relative",
                "normal-cdf(-10) == 7.61985302416053e-24 within 1e-13 relative",
                "poisson-cdf(2, 3) == 0.423190081126844 within 1e-13 relative",
                "round([-2.5, 0.5, 1.4, 2.5]) == [-3, 1, 1, 3]",
                "floor(-1.5 h) == -2 h and ceil(1.2) == 2",
                "abs(-2 V) == 2 V",
                "ln(exp(2)) == 2 and log10(1000) == 3",
                "min([3, 1, 2]) == 1 and sum([]) == 0",
                "sd([2, 4, 4, 4, 5, 5, 7, 9]) == sqrt(32 / 7) within 1e-15"
            })
    void functionsGiveKnownValues(String condition) {
        passes("require " + condition);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 h + 1|wrong-dimension",
                "1 \"a\" + 1 \"b\"|wrong-dimension",
                "1 km > 1 cycles|wrong-dimension",
                "sum([1, 2] degC)|temperature-arithmetic",
                "let t = 5 degC; -t|temperature-arithmetic",
                "sqrt(-1)|undefined-result",
                "ln(-1)|undefined-result",
                "inf - inf|undefined-result",
                "normal-quantile(2)|out-of-range",
                "chi2-quantile(0.5, 0)|out-of-range",
                "(5 h) min|wrong-dimension",
                "true + 1|wrong-type",
                "not 1|wrong-type"
            })
    void nonsenseIsRefused(String script, String code) {
        assertThat(run(script).err()).contains("error[" + code + "]");
    }

    @Test
    void aUsersNameHidesABuiltInOneButNotAQuerysOwnWord() {
        passes("""
                let h = 4; let inf = 2; let risk = 3; let lower = 5; let mean = 6; let fixed-time = 7
                require 1 in h == 25% and 120 min in h == 2 h and inf + risk == 5 and mean([mean, 8]) == 7
                design fixed-time with required-mtbf = 10 h, consumer-risk = 10%, failures = 0
                require (risk of accept if r <= 0 by 30 h with required-mtbf = 10 h).consumer < 5%
                require (judge on [] with elapsed = 30 h, sides = lower).mtbf.sides == "lower"
                """);
    }

    @Test
    void everyOperatorOnEveryPairOfValuesGivesAValueOrADiagnostic() {
        List<String> values =
                List.of("0", "2", "inf", "10%", "3 h", "20 degC", "5 FIT", "[]", "[1, 2] h", "\"a\"", "true");
        for (String form : List.of(
                "%s + %s",
                "%s - %s",
                "%s * %s",
                "%s / %s",
                "%s ^ %s",
                "%s .. %s",
                "%s in %s",
                "%s <= %s",
                "%s == %s",
                "%s and %s",
                "%s[%s]",
                "max(%s, %s)",
                "require %s == %s within 1 h",
                "require %s > %s")) {
            for (String left : values) {
                for (String right : values) {
                    String script = form.formatted("(" + left + ")", "(" + right + ")");
                    var outcome = run(script);
                    assertThat(outcome.out() + outcome.err())
                            .as(script)
                            .isNotBlank()
                            .doesNotContain("[internal]", "NaN");
                }
            }
        }
    }

    @Test
    void aSubjectMayStandInParentheses() {
        passes("""
                data d { time; 3; 5; 6; 9; 14 }
                let rerun = simulate (fit weibull).shape
                require rerun.failed-fits == 0 and length(diagnose(fit weibull).residuals) == 5
                require sqrt (4) + 5 == 7
                """);
    }

    @Test
    void aStatementGoesOnAfterAnOperatorACommaOrAnOpenBracket() {
        passes("""
                let total = 1 +   # a comment may come between
                  2
                let list = [1,
                  2
                ]
                let p = design fixed-time with
                  required-mtbf = 1 h,
                  consumer-risk = 10%, failures = total
                require p.max-failures == 3 and
                  length(list) == 2
                """);
    }

    @Test
    void aQueryLeftWithoutItsPlanTakesTheLastOneDeclaredBoundOrPrinted() {
        passes("""
                plan first { accept if r <= 0 by 1 h }
                require (oc at 1 h).acceptance == exp(-1) within 1e-15
                let second = accept if r <= 0 by 2 h
                require (oc of first at 1 h).acceptance > (oc at 1 h).acceptance
                first
                require (oc at 1 h).acceptance == exp(-1) within 1e-15
                """);
    }

    @Test
    void theFirstListWrittenVariesSlowest() {
        passes("""
                let t = test-factor with specimens = [1, 2], under-strength = 1%, cv = [3%, 4%, 5%]
                require t.specimens == [1, 1, 1, 2, 2, 2] and t.cv == [3, 4, 5, 3, 4, 5]%
                require t[5].factor == (test-factor with specimens = 2, under-strength = 1%, cv = 4%).factor
                require (t where specimens == 2 and cv > 3%).factor == t.factor[5..6]
                """);
    }

    @Test
    void aColumnHidesANameAndAnEmptyCellIsNeverDroppedInSilence() {
        var outcome = passes("""
                let upper = 0; let least = 2
                data inspections { lower, upper; 1, 2; 2, 3; 3, }
                require (inspections where upper > least).lower == [2]
                """);
        assertThat(outcome.err()).contains("warning[missing-value]: where left out 1 row");
    }

    @Test
    void anErrorAnywhereStopsEverythingBeforeItRuns() {
        var outcome = run("1 + 1\nrequire true\n(oc of accept if r <= 1 by 5 h at 1 h).expected-time + 1 V");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void longListsAndDeepNestingCostLittle() {
        passes("require length([" + "1, ".repeat(50_000) + "1]) == 50001");
        passes("require " + "abs (".repeat(150) + "1" + ")".repeat(150) + " == 1");
        for (String deep :
                List.of("(".repeat(5000) + "1" + ")".repeat(5000), "-".repeat(5000) + "1", "1" + "+1".repeat(5000))) {
            assertThat(run(deep).err()).contains("error[limit-exceeded]");
        }
    }
}
