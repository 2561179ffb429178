package org.relplan.core.life;

import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Smooth;

/** A figure to be estimated from a fit: a parameter or a prediction. */
public sealed interface Target {
    /** How the figure follows from the scale on which it is worked out. */
    default Link link() {
        return Link.IDENTITY;
    }

    /**
     * A function of the parameters of the likelihood, on its working scale.
     *
     * @param pole if there is one, a function at whose zero the figure becomes infinite
     */
    record Regular(Smooth working, Link link, @Nullable Smooth pole) implements Target {
        public Regular(Smooth working, Link link) {
            this(working, link, null);
        }
    }

    /** A function of the unknowns of a threshold. */
    record OfThreshold(Smooth function) implements Target {}

    /** A life of the shifted exponential: the threshold, and a positive excess over it. */
    record ShiftedLife(Smooth threshold, Regular excess) implements Target {}

    /** The reliability of the shifted exponential at a time, given its mean life beyond the threshold. */
    record ShiftedReliability(Smooth threshold, Regular excess, double time) implements Target {}
}
