package org.relplan.query.strength;

import static org.relplan.query.strength.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.relplan.Scripts;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.StrengthCode;

/** The expected values come from R, by scripts/reference/allowables.R. */
class AllowableQueryTest {
    @Test
    void everyCaseAndClaimAgreesWithRInBothDirections() {
        String bound = ", confidence = 90%";
        String lognormal = ", distribution = lognormal";
        bothDirections("", "374.236712066", "0.0133145870438");
        bothDirections(bound, "364.281078139", "0.0369565772482");
        bothDirections(", cv = 4%", "376.660555862", "0.0072999317834");
        bothDirections(", cv = 4%" + bound, "371.647978566", "0.0155614333757");
        bothDirections(", sd = 0.015 GPa", "379.575054915", "0.00395862167877");
        bothDirections(", sd = 150 bar" + bound, "374.647312822", "0.00904990920465");
        bothDirections(lognormal, "375.530594017", "0.0111813137146");
        bothDirections(lognormal + bound, "366.517112022", "0.0305097294985");
        bothDirections(lognormal + ", cv = 4%", "377.664185669", "0.00558734214447");
        bothDirections(lognormal + ", cv = 4%" + bound, "372.735856471", "0.0126106046763");
    }

    private static void bothDirections(String options, String value, String under) {
        Scripts.passes("""
                let x = [412, 398, 431, 405, 420, 417, 389, 426] MPa
                require (allowable of x with under-strength = 2% OPTIONS).value == VALUE MPa within 1e-10 relative
                require (allowable of x with design-strength = 0.37 GPa OPTIONS).under-strength == UNDER within 1e-11
                """.replace("OPTIONS", options).replace("VALUE", value).replace("UNDER", under));
    }

    /** With two specimens Student's t is Cauchy, whose far tail point is 1/(πP). */
    @Test
    void theFarTailOfTwoSpecimensIsExact() {
        Scripts.passes("""
                let far = allowable of [-1, 1] with design-strength = -sqrt(3) * 1e200
                require far.under-strength == 1e-200 / 3.141592653589793 within 1e-11 relative
                """);
    }

    @Test
    void aCountStandsForThatManySpecimens() {
        Scripts.passes("""
                data grouped {
                  time in h, strength in kN, count, status
                  100, 20.5, 2, failed
                  100, 21, 3, failed
                  100, 22, 1, failed
                }
                let a = allowable of grouped with design-strength = 19000 N
                let b = allowable of [20.5, 20.5, 21, 21, 21, 22] kN with design-strength = 19 kN
                require a.specimens == 6
                require a.under-strength == b.under-strength within 1e-12 relative
                """);
    }

    @Test
    void theOnlyColumnServesWhateverItsName() {
        Scripts.passes("""
                data pulls {
                  load in kN
                  20
                  24
                }
                require (allowable with under-strength = 25%).value == 22 kN - sqrt(12) * 1 kN within 1e-12 kN
                """);
    }

    @Test
    void aDataSetThatIsNotAWholeSampleIsRefused() {
        String query = "\n}\nallowable of d with under-strength = 1%";
        assertRefused(
                "data d {\nstrength, status\n5, failed\n6, failed\n7, suspended" + query,
                StrengthCode.UNBROKEN_SPECIMEN,
                "line 5");
        assertRefused("data d {\nload, batch\n5, 1\n6, 2" + query, StrengthCode.NO_STRENGTHS, "load and batch");
        assertRefused("data d {\nstrength, batch\n5, 1\n, 2\n6, 2" + query, LanguageCode.MISSING_VALUE, "line 4");
        assertRefused(
                "data d {\nstrength\n5\n}\nallowable of (d where strength > 9) with under-strength = 1%",
                StrengthCode.NO_STRENGTHS, "no specimens");
    }

    @Test
    void aSampleThatCannotSupportTheCaseIsRefused() {
        String under = " with under-strength = 1%";
        assertRefused("allowable of [7]" + under, StrengthCode.ONE_SPECIMEN, "cv or sd");
        assertRefused("allowable of [0.1, 0.1, 0.1]" + under, StrengthCode.NO_SCATTER, "All 3");
        assertRefused("allowable of [3, inf]" + under, LanguageCode.OUT_OF_RANGE, "item 2");
        assertRefused("allowable of [80, 85] degC" + under, LanguageCode.TEMPERATURE_ARITHMETIC, "kelvin");
        assertRefused("allowable of [3, 4]" + under + ", cv = 50%", StrengthCode.NO_FACTOR, "1 in 44");
        assertRefused("allowable of [-3, -4]" + under + ", cv = 5%", StrengthCode.STRENGTH_NOT_POSITIVE, "sign");
        assertRefused(
                "allowable of [3, 0, 4]" + under + ", distribution = lognormal",
                StrengthCode.STRENGTH_NOT_POSITIVE,
                "item 2");
    }

    @Test
    void optionsThatDoNotFitAreRefused() {
        String start = "allowable of [30, 34] kN with ";
        assertRefused(start + "cv = 5%", LanguageCode.MISSING_INPUT, "under-strength or design-strength");
        assertRefused(
                start + "under-strength = 1%, design-strength = 9 kN", LanguageCode.CONFLICTING_INPUTS, "both given");
        assertRefused(start + "under-strength = 1%, cv = 5%, sd = 1 kN", LanguageCode.CONFLICTING_INPUTS, "Keep cv");
        assertRefused(
                start + "under-strength = 1%, sd = 1 kN, distribution = lognormal",
                LanguageCode.CONFLICTING_INPUTS,
                "Give cv");
        assertRefused(start + "under-strength = 1%, sd = 5%", LanguageCode.WRONG_DIMENSION, "use cv");
        assertRefused(start + "under-strength = 1%, sd = 0 kN", LanguageCode.OUT_OF_RANGE, "above zero");
        assertRefused(start + "design-strength = 9 MPa", LanguageCode.WRONG_DIMENSION, "a force");
        assertRefused(start + "design-strength = 0 kN, cv = 5%", StrengthCode.STRENGTH_NOT_POSITIVE, "above zero");
    }
}
