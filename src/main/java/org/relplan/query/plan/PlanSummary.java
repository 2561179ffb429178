package org.relplan.query.plan;

import java.util.ArrayList;
import java.util.List;
import org.relplan.core.demonstration.Contract;
import org.relplan.core.demonstration.FixedTime;
import org.relplan.core.demonstration.Outcomes;
import org.relplan.core.demonstration.Plan;
import org.relplan.diagnostic.Words;
import org.relplan.value.Quantity;

/** Says what a plan achieves: its true risks, its length, and how a designed one compares with a fixed-time test. */
final class PlanSummary {
    private PlanSummary() {}

    static List<String> lines(PlanValue value) {
        Settings settings = value.settings();
        List<String> lines = new ArrayList<>();
        settings.find(Settings.REQUIRED_MTBF).ifPresent(mtbf -> {
            Outcomes outcomes = value.at(mtbf);
            lines.add(atMtbf(value, mtbf, "consumer", outcomes.acceptance(), outcomes));
        });
        settings.find(Settings.DESIGN_MTBF).ifPresent(mtbf -> {
            Outcomes outcomes = value.at(mtbf);
            lines.add(atMtbf(value, mtbf, "producer", outcomes.rejection(), outcomes));
        });
        lines.add("The longest test takes " + length(value, value.plan()) + ".");
        Design design = value.design();
        if (design != null && !design.form().equals(Design.FIXED_TIME)) {
            settings.contract(value.unit())
                    .ifPresentOrElse(
                            contract -> lines.addAll(comparison(value, contract)),
                            () -> lines.add("Give producer-risk to compare this plan with a fixed-time one."));
        }
        if (design != null) {
            lines.add("These figures are for the times above, which are rounded so that no stated risk is exceeded.");
        }
        return lines;
    }

    private static String atMtbf(PlanValue value, Quantity mtbf, String party, double risk, Outcomes outcomes) {
        return "At an MTBF of " + mtbf.show() + " the true " + party + "'s risk is "
                + Quantity.percent(risk).show() + " and the expected time is "
                + value.time(outcomes.expectedTime()).show() + ".";
    }

    private static String length(PlanValue value, Plan plan) {
        return value.time(plan.maxTime()).show() + " and allows " + Words.count(plan.maxFailures(), "failure");
    }

    private static List<String> comparison(PlanValue value, Contract contract) {
        Plan fixed = FixedTime.meeting(contract, Plan.MOST_FAILURES).orElseThrow();
        double own = contract.meanTime(value.plan());
        double theirs = contract.meanTime(fixed);
        double saving = Math.round(1000 * (1 - own / theirs)) / 1000.0;
        String verdict = saving == 0
                ? "This plan saves no time against it."
                : "Averaged over both MTBFs, this plan " + (saving > 0 ? "saves " : "costs a further ")
                        + Quantity.percent(Math.abs(saving)).show() + " in expected time: "
                        + value.time(own).show()
                        + " against " + value.time(theirs).show() + ".";
        return List.of("The fixed-time plan for the same risks takes " + length(value, fixed) + ".", verdict);
    }
}
