package org.relplan.core.numerics;

import java.util.SplittableRandom;

/** A stream of random numbers that depends on its seed and its index alone. It is not safe to share between threads. */
public final class RandomStream {
    private final SplittableRandom bits;

    /** The stream numbered {@code index} among the independent streams of a seed. */
    public RandomStream(long seed, long index) {
        long family = new SplittableRandom(seed).nextLong();
        this.bits = new SplittableRandom(new SplittableRandom(family + index).nextLong());
    }

    /** A seed for a further family of streams. */
    public long nextSeed() {
        return bits.nextLong();
    }

    /** Uniform between 0 and 1, and never either. */
    public double uniform() {
        return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Uniform on the whole numbers from 0 to {@code bound} − 1. */
    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    /** Exponential with mean 1. */
    public double exponential() {
        return -Math.log(uniform());
    }

    /** Standard normal. */
    public double normal() {
        return Distributions.normalQuantile(uniform());
    }
}
