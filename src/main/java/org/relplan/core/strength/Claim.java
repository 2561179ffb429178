package org.relplan.core.strength;

import org.relplan.core.numerics.Distributions;

/** The sense in which a proportion of parts is said to be under strength. */
public sealed interface Claim {
    /** Bullen's sense: the proportion on average, over many tests and the parts that each one releases. */
    record OnAverage() implements Claim {}

    /** A tolerance bound: after this share of all tests, the proportion is no more than stated. */
    record WithConfidence(double confidence) implements Claim {
        /** The standard normal point with the confidence below it. */
        double normalPoint() {
            return Distributions.normalQuantile(confidence);
        }
    }
}
