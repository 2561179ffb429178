package org.relplan.core.life;

import java.util.List;

/** The data do not give the estimate or limit that was asked for. */
public final class NoFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why not. */
    public enum Reason {
        NO_FAILURES,
        ONLY_LEFT_CENSORED,
        /** Every unit at some level failed at time zero. */
        NO_TIME_ON_TEST,
        /** The stress of the term named takes one value. */
        SINGLE_LEVEL,
        /** The terms or unknowns named change the model in the same way at every level. */
        CONFOUNDED,
        /** The failures lie at one end of the range of the terms named, so a slope grows for ever. */
        FAILURES_AT_ONE_END,
        /** As the last, but some levels had every unit failed by its first inspection. */
        LEVELS_SEPARATED,
        ONLY_FAILURE_IS_LONGEST,
        FAILURES_TIED,
        /** The relation passes through every failure, with no suspension beyond it. */
        FAILURES_ON_THE_LINE,
        /** One life at each level agrees with every interval. */
        INTERVALS_AGREE,
        /** Each unit was inspected once, and the share found failed does not rise with time. */
        SPREAD_UNBOUNDED,
        /** The formulas have no valid value at or around the starting values. */
        NO_START,
        /** The search found no peak; the unknowns named, if any, were still drifting. */
        NO_PEAK,
        /** Too few levels have failures for the expected information to be inverted. */
        NO_EXPECTED_INFORMATION,
        /** No level has a failure after its first. */
        ONLY_FIRST_FAILURES,
        /** The first failures do not settle the threshold's unknowns that are named. */
        THRESHOLD_UNSETTLED,
        /** A unit failed at or before a threshold that was given. */
        FAILURE_BEFORE_THRESHOLD,
        /** The profile likelihood could not be followed as far as a limit. */
        PROFILE_LOST,
        /** Too few bootstrap samples could be fitted to give so extreme a point. */
        TOO_FEW_RESAMPLES,
        /** Overlapping intervals hide when each unit was inspected, so the test cannot be rerun. */
        UNKNOWN_INSPECTIONS
    }

    private final Reason reason;
    private final transient List<Integer> culprits;

    public NoFit(Reason reason) {
        this(reason, List.of());
    }

    NoFit(Reason reason, List<Integer> culprits) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.culprits = culprits;
    }

    public Reason reason() {
        return reason;
    }

    /** The indices of the terms of a linear model, or of the unknowns of a formula, that the reason concerns. */
    public List<Integer> culprits() {
        return culprits;
    }
}
