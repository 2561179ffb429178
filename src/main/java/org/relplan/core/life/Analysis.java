package org.relplan.core.life;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Newton;
import org.relplan.core.numerics.Peak;

/**
 * How a test is to be analysed, whatever data it gives.
 *
 * @param threshold present for the shifted exponential, whose model then describes life after it
 * @param stop how the test is taken to have ended; asked only by exact limits, as finding out takes a sort
 * @param expectedInformation whether standard errors take the closed form that exponential life has
 */
public record Analysis(
        LifeModel model, @Nullable Threshold threshold, Supplier<Stop> stop, boolean expectedInformation) {
    /** The squared step, per failure, at which standard errors are right to eight digits. */
    private static final double PRECISE = 1e-17;

    /** Fits data at the model's levels, or throws {@link NoFit}. */
    public Fit fit(Observations data) {
        return fit(data, null);
    }

    /** Fits data drawn from an earlier fit, quickly, and to no more digits than a simulation can use. */
    public Fit refit(Observations data, Fit truth) {
        return fit(data, truth.peak().point());
    }

    private Fit fit(Observations data, double @Nullable [] near) {
        Observations times = threshold == null ? data : threshold.remainder(data, model.levels());
        double failures = times.failures();
        boolean oneSided = failures == 0 && model.size() == 1;
        Likelihood likelihood = Likelihood.of(model, oneSided ? withOneFailure(times) : times);
        double tolerance = near == null || oneSided ? PRECISE * Math.max(1, failures) : Newton.FOR_HEIGHT;
        if (oneSided && model.distribution().standard() != Standard.EXTREME_VALUE) {
            throw new NoFit(NoFit.Reason.NO_FAILURES);
        }
        Peak peak;
        try {
            peak = likelihood.maximum(near, tolerance);
        } catch (NoFit refusal) {
            throw oneSided ? new NoFit(NoFit.Reason.NO_FAILURES) : refusal;
        }
        Threshold.Fitted start = threshold == null ? null : threshold.fit(data, model, peak.point());
        Fit fit = new Fit(this, data, likelihood, peak, start, failures);
        if (oneSided && fit.logLinearForm().isEmpty()) {
            throw new NoFit(NoFit.Reason.NO_FAILURES);
        }
        return fit;
    }

    /**
     * With no failures a lone scale has no finite estimate, but it has a lower limit. That is reckoned from the scale
     * at which one failure was to be expected, which is the estimate had one of the units failed as it was suspended.
     */
    private static Observations withOneFailure(Observations suspensions) {
        RowBuffer rows = new RowBuffer();
        for (int level = 0; level < suspensions.levels(); level++) {
            for (int row = suspensions.start(level); row < suspensions.end(level); row++) {
                double time = suspensions.lower(row);
                double running = suspensions.count(row) - (row == 0 ? 1 : 0);
                if (row == 0) {
                    rows.add(level, time, time, 1);
                }
                if (running > 0) {
                    rows.add(level, time, Double.POSITIVE_INFINITY, running);
                }
            }
        }
        return rows.observations(suspensions.levels());
    }
}
