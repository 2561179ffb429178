package org.relplan.query.life;

import java.util.List;
import org.relplan.diagnostic.LifeCode;
import org.relplan.diagnostic.Problem;
import org.relplan.query.Call;
import org.relplan.query.Param;
import org.relplan.query.Query;
import org.relplan.query.Signature;
import org.relplan.query.Slot;
import org.relplan.value.Value;

/** {@code diagnose}: checks a fit against its own data. */
final class DiagnoseQuery implements Query {
    private static final Param<FittedModel> MODEL = FittedModel.param(Slot.SUBJECT);

    private static final Signature SIGNATURE = new Signature(
            "diagnose",
            "tests whether a fitted model suits its data",
            "Both tests are likelihood-ratio tests with chi-square p-values, which run too small when there are few"
                    + " failures at each level. A small p-value is evidence against the model. No test can show that"
                    + " the model holds outside the stresses tested.",
            List.of(MODEL),
            DiagnosisValue.SCHEMA.type(),
            LifeQueries.EXAMPLE_DATA + "let m = fit weibull power-rule\ndiagnose m");

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Value run(Call call) {
        FittedTest test = call.get(MODEL).test();
        if (test.fit().isUnbounded()) {
            throw new Problem(
                    LifeCode.NOT_DEFINED,
                    "No unit failed, so there is nothing to test the model against.",
                    "Use the limits of a prediction, which rest on the model as assumed.");
        }
        return new DiagnosisValue(test);
    }
}
