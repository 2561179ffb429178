package org.relplan.query.life;

import java.util.List;
import java.util.Map;
import org.relplan.core.life.NoFit;
import org.relplan.diagnostic.LifeCode;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Words;

/** Words the reasons why data give no estimate, each with what would help. */
final class FitRefusals {
    private final ModelForm form;
    private final NoFit refusal;
    private final List<String> culprits;

    private FitRefusals(ModelForm form, NoFit refusal, Map<String, Double> fixed) {
        this.form = form;
        this.refusal = refusal;
        this.culprits = form.culprits(refusal, fixed);
    }

    static Problem of(ModelForm form, NoFit refusal, Map<String, Double> fixed) {
        return new FitRefusals(form, refusal, fixed).problem();
    }

    private Problem problem() {
        String named = Words.and(culprits);
        return switch (refusal.reason()) {
            case NO_FAILURES ->
                noMaximum(
                        "No unit failed, so the likelihood rises for ever with life.",
                        "A lower limit on life can still be had from an exponential or Weibull fit with all but the"
                                + " scale held fixed, as in: with shape = 2, activation-energy = 0.7 eV.");
            case ONLY_LEFT_CENSORED ->
                noMaximum(
                        "Every unit had failed by its first inspection, so the likelihood rises for ever as life"
                                + " falls.",
                        "Inspect sooner, so that some units are seen still running.");
            case SINGLE_LEVEL ->
                new Problem(
                        LifeCode.SINGLE_LEVEL,
                        "The data have a single stress level for " + named + ", so they cannot show its slope.",
                        "Add data at another level, " + holdSlope() + ", or leave the relation out.");
            case CONFOUNDED -> confounded(named);
            case FAILURES_AT_ONE_END ->
                noMaximum(
                        (culprits.size() == 1
                                        ? "The failures are all at one end"
                                        : "The failures all lie along one edge")
                                + " of the range of " + named + ", so the likelihood rises for ever with the slope.",
                        "Run the test on until units fail at another level, or " + holdSlope() + ".");
            case LEVELS_SEPARATED ->
                noMaximum(
                        "Towards one end of the range of " + named + " every unit had failed by its first inspection,"
                                + " so the likelihood rises for ever with the slope.",
                        "Inspect those levels sooner, or " + holdSlope() + ".");
            case ONLY_FAILURE_IS_LONGEST -> noSpread("The only failure is the longest time");
            case FAILURES_TIED ->
                form.distribution().hasSpread()
                        ? noSpread("The failures are all tied, with no unit lasting longer")
                        : noMaximum(
                                "At one level the failures are all tied and no unit lasted longer, so its rate is"
                                        + " infinite.",
                                "Give the times more exactly, or fit the exponential with no threshold.");
            case FAILURES_ON_THE_LINE ->
                noSpread("The relation can pass exactly through every failure time, with no unit lasting longer");
            case INTERVALS_AGREE -> noSpread("One life at each stress level agrees with every row's interval");
            case SPREAD_UNBOUNDED ->
                noMaximum(
                        "The share of units found failed does not rise with the time of inspection, so the likelihood"
                                + " rises for ever as life grows more scattered.",
                        "Inspect at more widely spaced times, or " + holdSpread() + ".");
            default -> particular(named);
        };
    }

    /** The refusals of formulas, thresholds and limits. */
    private Problem particular(String named) {
        return switch (refusal.reason()) {
            case NO_TIME_ON_TEST ->
                noMaximum(
                        "Every unit at one stress level failed at time 0, so that level has no time on test.",
                        "Give the times more exactly, or leave the level out with where.");
            case NO_START ->
                new Problem(
                        LifeCode.FORMULA_OUT_OF_RANGE,
                        "The formulas of " + form.relation() + " have no valid slope at or near the starting values.",
                        "Start the unknowns from other values.");
            case NO_EXPECTED_INFORMATION ->
                new Problem(
                        LifeCode.UNSUITABLE_DATA,
                        "Too few stress levels have failures for the closed-form standard errors.",
                        "Leave out information = expected.");
            case ONLY_FIRST_FAILURES ->
                noMaximum(
                        "Each level's first failure is spent on the threshold, and there is no other to give the rate.",
                        "Run the test on to more failures, or fit the exponential with no threshold.");
            case THRESHOLD_UNSETTLED ->
                new Problem(
                        LifeCode.CONFOUNDED,
                        "The first failures do not settle " + (culprits.isEmpty() ? "the threshold" : named) + ".",
                        "The threshold needs a level with failures for each of its parameters. Hold "
                                + (culprits.isEmpty() ? "one" : culprits.get(culprits.size() - 1))
                                + " fixed, or add a level.");
            case FAILURE_BEFORE_THRESHOLD ->
                noMaximum(
                        "A unit failed no later than the threshold that was given, which the model rules out.",
                        "Give a lower threshold, or let it be fitted.");
            case PROFILE_LOST ->
                new Problem(
                        LifeCode.METHOD_UNAVAILABLE,
                        "The likelihood cannot be followed that far from the estimate, as the model leaves its range"
                                + " or loses its maximum on the way.",
                        "Ask for less confidence, use method = wald, or fit a simpler model.");
            case TOO_FEW_RESAMPLES ->
                new Problem(
                        LifeCode.METHOD_UNAVAILABLE,
                        "Too few of the bootstrap's reruns could be fitted to give a limit at this confidence.",
                        "Ask for more runs.");
            case UNKNOWN_INSPECTIONS ->
                new Problem(
                        LifeCode.CANNOT_RERUN,
                        "The intervals at one stress level overlap, so the data do not show when each unit was"
                                + " inspected.",
                        "Use likelihood limits, which need no rerun.");
            default -> noPeak(named);
        };
    }

    private Problem confounded(String named) {
        if (form instanceof RelationForm) {
            return new Problem(
                    LifeCode.CONFOUNDED,
                    "The data cannot tell " + named + " apart, as they change together from level to level.",
                    "Add a level at which just one of them changes, " + holdSlope() + ", or leave one out.");
        }
        return new Problem(
                LifeCode.CONFOUNDED,
                culprits.size() == 1
                        ? "The data say nothing of " + named + ": it changes no parameter at any stress level tested."
                        : "The data cannot tell " + named + " apart: a change in one can be undone by the rest at every"
                                + " stress level tested.",
                "Remove an unknown, hold one fixed (with " + culprits.get(culprits.size() - 1)
                        + " = VALUE), or add stress levels.");
    }

    private Problem noPeak(String named) {
        if (form instanceof RelationForm) {
            return noMaximum(
                    "The likelihood is too steep or too flat for its maximum to be found.",
                    "Check the units of the data, and of any parameter that is held fixed.");
        }
        return noMaximum(
                culprits.isEmpty()
                        ? "No search found a peak in the likelihood of " + form.relation()
                                + ": it rises without end, or" + " to the edge of a formula's range."
                        : "The likelihood of " + form.relation() + " levels off, with no peak, along " + named + ".",
                "Hold an unknown fixed, try other starting values, or write the formula about a stress that was tested,"
                        + " as in (voltage / 30)^p.");
    }

    private Problem noSpread(String cause) {
        String spread = Distribution.second(form.distribution());
        return noMaximum(
                cause + ", so the likelihood has no peak: it only gains as " + spread
                        + (Distribution.power(spread) < 0 ? " grows." : " shrinks."),
                "Run the test on to more failures, " + holdSpread() + ", or fit the exponential.");
    }

    private String holdSpread() {
        String spread = Distribution.second(form.distribution());
        return "hold " + spread + " at a known value (with " + spread + " = VALUE)";
    }

    private String holdSlope() {
        String slope = ((RelationForm) form).slopeName(refusal.culprits());
        return "hold the slope at a known value (with " + slope + " = VALUE)";
    }

    private static Problem noMaximum(String cause, String remedy) {
        return new Problem(LifeCode.NO_MAXIMUM, cause, remedy);
    }
}
