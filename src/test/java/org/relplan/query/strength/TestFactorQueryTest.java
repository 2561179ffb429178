package org.relplan.query.strength;

import static org.relplan.query.strength.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.relplan.Scripts;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.StrengthCode;

/** The expected values come from R, by scripts/reference/allowables.R. */
class TestFactorQueryTest {
    @Test
    void everyDirectionAgreesWithR() {
        everyDirection("", "1.22206493457", "design");
        everyDirection(", confidence = 90%", "1.26743116053", "design");
        everyDirection(", floor = 85%, under-floor = 0.01%", "1.24935851571", "floor");
        everyDirection(", floor = 85%, under-floor = 0.01%, confidence = 90%", "1.28162392077", "floor");
    }

    private static void everyDirection(String options, String factor, String governs) {
        Scripts.passes("""
                let f = test-factor with cv = 8%, specimens = 3, under-strength = 2% OPTIONS
                let n = test-factor with cv = 8%, factor = f.factor, under-strength = 2% OPTIONS
                let p = test-factor with cv = 8%, factor = f.factor, specimens = 3 OPTIONS
                require f.factor == FACTOR within 1e-10
                require n.specimens == 3
                require [f.governs, n.governs, p.governs] == "GOVERNS"
                require (f.governs == "floor" and p.under-strength < 2%) or abs(p.under-strength - 2%) < 1e-14
                """.replace("OPTIONS", options).replace("FACTOR", factor).replace("GOVERNS", governs));
    }

    @Test
    void withTheMeanKnownBothClaimsAreThePopulationsOwnQuantile() {
        Scripts.passes("""
                let exact = 1 / (1 + 8% * normal-quantile(2%))
                let average = test-factor with cv = 8%, specimens = inf, under-strength = 2%
                let bound = test-factor with cv = 8%, specimens = inf, under-strength = 2%, confidence = 99%
                require [average.factor, bound.factor] == exact within 1e-14
                require (test-factor with cv = 8%, specimens = inf, factor = exact).under-strength == 2% within 1e-14
                require (test-factor with cv = 8%, under-strength = 2%, factor = exact).specimens == inf
                """);
    }

    @Test
    void aFloorThatIsNotMetIsNeverReportedAsMet() {
        Scripts.passes("""
                let given = test-factor with cv = 8%, specimens = 3, factor = 1.1, floor = 80%, under-floor = 0.01%
                let alone = test-factor with cv = 8%, specimens = 3, factor = 1.1 / 80%
                require given.under-floor == alone.under-strength and given.under-floor > 0.01%
                require given.governs == "floor"
                """);
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        String start = "test-factor with cv = 5%, specimens = 2";
        assertRefused(start, LanguageCode.MISSING_INPUT, "Add under-strength or factor.");
        assertRefused(start + ", factor = 2, under-strength = 1%", LanguageCode.CONFLICTING_INPUTS, "Leave out");
        assertRefused(start + ", factor = 2, floor = 90%", LanguageCode.MISSING_INPUT, "under-floor = 0.1%");
        assertRefused(start + ", factor = 2, under-floor = 1%", LanguageCode.MISSING_INPUT, "floor = 90%");
        assertRefused(start + ".5, factor = 2", LanguageCode.OUT_OF_RANGE, "a whole number from 1 up, or inf");
    }

    @Test
    void theConditionThatCannotBeMetIsNamed() {
        String floor = ", under-strength = 10%, floor = 90%, under-floor = 0.01%";
        assertRefused(
                "test-factor with cv = 30%, specimens = 2" + floor, StrengthCode.NO_FACTOR, "under-floor = 0.01%");
        assertRefused(
                "test-factor with cv = 10%, factor = 1.3" + floor, StrengthCode.FACTOR_TOO_SMALL, "larger under-floor");
        assertRefused(
                "test-factor with cv = 90%, specimens = 1, under-strength = 1 in 5, confidence = 1%",
                StrengthCode.NO_FACTOR, "every factor");
    }
}
