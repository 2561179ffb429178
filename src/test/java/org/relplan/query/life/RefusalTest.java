package org.relplan.query.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relplan.Scripts;
import org.relplan.diagnostic.Code;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.LifeCode;

/** The errors that show only as a script runs. Those found beforehand are in the script pairs. */
class RefusalTest {
    private static final String MOTORS = "data motors from \"scripts/examples/data/motorette.csv\"\n";

    /** A data set whose lines are parted by slashes. */
    private static String data(String lines) {
        return "data d {\n" + lines.replace('/', '\n') + "\n}\n";
    }

    private static void assertSays(String script, Code code, String words) {
        String said = String.join(" ", Scripts.run(script).err().split("\\s+", -1));
        assertThat(said).as(script).contains("[" + code.id() + "]", words);
    }

    @Test
    void aBadRowIsNamed() {
        assertSays(data("time in h/5/-3") + "fit", LifeCode.BAD_ROW, "line 4, time is -3 h");
        assertSays(data("time/5/0") + "fit weibull", LifeCode.BAD_ROW, "failed at time 0");
        assertSays(data("time, count/5, 1.5") + "fit", LifeCode.BAD_ROW, "count is 1.5");
        assertSays(data("lower, upper/1, 2/7, 3") + "fit", LifeCode.BAD_ROW, "lower is 7, which is above upper, 3");
        assertSays(data("lower, upper, count/1, 2, 1/, , 1") + "fit", LifeCode.BAD_ROW, "both empty");
        assertSays(data("failures, mean-life/0, 5") + "fit", LifeCode.BAD_ROW, "total-time");
        assertSays(data("failures, units, total-time/4, 3, 5") + "fit", LifeCode.BAD_ROW, "4 failures of 3 units");
        assertSays(data("time, load/5, 1/6,") + "fit power-rule", LifeCode.BAD_ROW, "load is empty");
        assertSays(data("time, load/5, 1/6, 0") + "fit power-rule", LifeCode.BAD_STRESS, "line 4, load is 0");
        assertSays(data("time, temperature in degC/5, -280") + "fit arrhenius", LifeCode.BAD_STRESS, "-280 degC");
    }

    @Test
    void eachLackOfAMaximumIsToldApart() {
        Map.of(
                        data("time, status/5, suspended/6, suspended") + "fit lognormal", "No unit failed",
                        data("lower, upper/0, 5/0, 9") + "fit weibull", "first inspection",
                        data("time, status/5, suspended/6, failed") + "fit weibull", "only failure is the longest",
                        data("time/5/5/5") + "fit lognormal", "all tied",
                        data("time, load/50, 1/9, 2") + "fit weibull power-rule", "exactly through every failure",
                        data("lower, upper/1, 5/2, 9") + "fit weibull", "agrees with every row's interval",
                        data("lower, upper, count/0, 1, 3/1, , 1/0, 2, 1/2, , 3") + "fit weibull", "does not rise",
                        data("lower, upper, load/1, 2, 1/3, 4, 1/0, 1, 2") + "fit power-rule",
                                "Inspect those levels sooner",
                        MOTORS + "fit weibull arrhenius to motors where temperature < 180 degC",
                                "at one end of the range",
                        data("time, status/5, failed/6, suspended") + "fit shifted-exponential",
                                "spent on the threshold")
                .forEach((script, words) -> assertSays(script, LifeCode.NO_MAXIMUM, words));
    }

    @Test
    void failuresAtOneLevelInTheMiddleOfTheRangeDoGiveAFit() {
        Scripts.passes(data("time, status, load/10, suspended, 1/10, failed, 2/10, suspended, 4")
                + "require (fit power-rule).P.estimate == 0 within 1e-9");
    }

    @Test
    void exponentialLifeMayEndAtTimeZero() {
        Scripts.passes(data("time/0/4/8") + "require (fit).mean-life.estimate == 4 within 1e-12");
        assertSays(data("time/0/0") + "fit", LifeCode.NO_MAXIMUM, "no time on test");
    }

    @Test
    void workPastALimitIsRefusedAtOnce() {
        assertSays(data("time, count/5, 1e12") + "fit", LanguageCode.LIMIT_EXCEEDED, "failures in a fit");
        assertSays(data("time, count/5, 1e8") + "let m = fit; simulate m.rate", LanguageCode.LIMIT_EXCEEDED, "rows");
        assertSays(
                data("time, a, b, c, e/5, 1, 1, 1, 1/6, 2, 2, 2, 2") + "compare on d",
                LanguageCode.LIMIT_EXCEEDED,
                "3 stresses");
    }

    @Test
    void parametersThatTheDataCannotTellApartAreNamed() {
        assertSays(
                MOTORS + "fit arrhenius to motors where temperature == 190 degC",
                LifeCode.SINGLE_LEVEL,
                "activation-energy");
        assertSays(
                data("time, a, b/5, 1, 2/3, 2, 4/2, 3, 6") + "fit power-rule(a) + power-rule(b)",
                LifeCode.CONFOUNDED,
                "power-rule(a) and power-rule(b)");
        assertSays(
                MOTORS
                        + "model m { distribution = weibull; unknown a = 1, k = 2, b = 3; scale = a * b; shape ="
                        + " k }\nfit m",
                LifeCode.CONFOUNDED,
                "cannot tell a and b apart");
        assertSays(
                MOTORS + "fit shifted-exponential arrhenius to motors where temperature == 190 degC with B = 9000 K",
                LifeCode.CONFOUNDED,
                "Hold beta fixed");
    }

    @Test
    void aFormulaWithNoPeakOrOutOfRangeIsRefused() {
        String line =
                MOTORS + "model m { distribution = exponential; unknown a = 1, b = 0; rate = a + b * temperature }\n";
        assertSays(line + "fit m", LifeCode.NO_MAXIMUM, "edge of a formula's range");
        assertSays(
                line + "let f = fit m to motors where temperature > 150 degC\npredict mean-life at 100 degC",
                LifeCode.FORMULA_OUT_OF_RANGE,
                "at 100 degC, but it must be finite and above zero");
    }

    @Test
    void whatAFitCannotGiveIsRefused() {
        String fit = MOTORS + "let m = fit weibull arrhenius\n";
        assertSays(MOTORS + "fit weibull with method = exact", LifeCode.METHOD_UNAVAILABLE, "no exact limits");
        assertSays(
                MOTORS + "fit weibull with method = bootstrap, runs = 10", LifeCode.METHOD_UNAVAILABLE, "runs = 2000");
        assertSays(data("failures, mean-life/3, 5") + "fit weibull", LifeCode.UNSUITABLE_DATA, "each unit's time");
        assertSays(fit + "predict threshold at 130 degC", LifeCode.NOT_DEFINED, "no threshold");
        assertSays(fit + "predict mean-life at 1 K", LifeCode.NOT_DEFINED, "too large");
        assertSays(fit + "region of m.B against m.activation-energy", LifeCode.NOT_DEFINED, "cannot vary apart");
        assertSays(
                data("time/1/50/9000") + "let m = fit loglogistic\npredict mean-life",
                LifeCode.NOT_DEFINED,
                "no finite mean");
        assertSays(fit + "compare m, (fit to motors where time > 500 h)", LifeCode.DIFFERENT_DATA, "different data");
        assertSays(
                data("lower, upper/1, 3/2, 4/5, 6") + "let m = fit weibull; simulate m.shape",
                LifeCode.CANNOT_RERUN,
                "overlap");
    }

    @Test
    void doubtfulFitsDrawWarnings() {
        assertSays(MOTORS + "fit normal eyring", LifeCode.DOUBTFUL_NORMAL, "unit of time");
        assertSays(
                MOTORS + "fit normal arrhenius\npredict mean-life at 300 degC",
                LifeCode.DOUBTFUL_NORMAL,
                "negative life");
        assertSays(
                MOTORS + "fit shifted-exponential arrhenius", LifeCode.DOUBTFUL_THRESHOLD, "above the first failure");
        assertSays(
                MOTORS + "fit shifted-exponential arrhenius\npredict threshold at 300 degC",
                LifeCode.DOUBTFUL_THRESHOLD,
                "is negative");
    }
}
