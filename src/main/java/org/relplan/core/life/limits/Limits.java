package org.relplan.core.life.limits;

import java.util.Optional;
import java.util.function.Supplier;
import org.relplan.core.life.Fit;
import org.relplan.core.life.NoFit;
import org.relplan.core.life.Target;

/**
 * One figure of one fit, with its limits by one method, all on the figure's working scale. A tail is the chance that
 * one limit is allowed to miss. An instance may keep what it has worked out, and belongs to one thread.
 */
public interface Limits {
    double estimate();

    /** NaN if the estimate is infinite. */
    double standardError();

    /** Negative infinity if this side never closes. Throws {@link NoFit} if it cannot be found. */
    double lower(double tail);

    double upper(double tail);

    /** Whether the lower limit is above a value, which is often known at less cost than the limit. */
    default boolean lowerIsAbove(double value, double tail) {
        return lower(tail) > value;
    }

    default boolean upperIsBelow(double value, double tail) {
        return upper(tail) < value;
    }

    /** Whether a method applies to a target: the exact one needs a log-linear form. */
    static boolean exist(Fit fit, Target target, Method method) {
        Optional<Target.Regular> regular = ShiftedLimits.regularPart(target);
        if (regular.isEmpty() || fit.at(regular.get().working()).isFlat()) {
            return true;
        }
        return method == Method.EXACT
                ? ExactLimits.exist(fit, regular.get())
                : !fit.isUnbounded() || (method == Method.LIKELIHOOD && exist(fit, target, Method.EXACT));
    }

    /** Limits by a method that {@link #exist exists}. Only the bootstrap asks for its resampling. */
    static Limits of(Fit fit, Target target, Method method, Supplier<Resampling> resampling) {
        if (!(target instanceof Target.Regular regular)) {
            return ShiftedLimits.of(fit, target, part -> of(fit, part, method, resampling));
        }
        WaldLimits wald = WaldLimits.of(fit, regular.working());
        if (method == Method.WALD || wald.standardError() == 0) {
            return wald;
        } else if (method == Method.EXACT || fit.isUnbounded()) {
            Limits exact = ExactLimits.of(fit, regular).orElseThrow(() -> new NoFit(NoFit.Reason.NO_PEAK));
            return method == Method.EXACT ? exact : new NoFailureLimits(exact);
        }
        LikelihoodLimits likelihood = new LikelihoodLimits(fit, regular, wald);
        return method == Method.LIKELIHOOD
                ? likelihood
                : new BootstrapLimits(fit, regular.working(), likelihood, resampling.get());
    }
}
