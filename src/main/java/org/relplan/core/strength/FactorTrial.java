package org.relplan.core.strength;

import org.relplan.core.numerics.Distributions;
import org.relplan.core.numerics.Progress;
import org.relplan.core.numerics.RandomStream;
import org.relplan.core.numerics.Repeats;

/**
 * Uses a test factor over and over. Each run breaks some specimens, divides their mean strength by the factor to get
 * the design strength, and makes one more part. The true mean strength is 1, as no answer depends on it.
 */
public record FactorTrial(double cv, double specimens, double factor, Requirement requirement) {
    /** The mean of more specimens than this is drawn at once from its own distribution, which is exactly normal. */
    private static final int MOST_DRAWN = 30;

    /** With infinite specimens every run is on the very edge of its requirement, where rounding must not decide. */
    private static final double ROUNDING = 1e-9;

    /**
     * Counts of runs.
     *
     * @param underStrength those whose part was weaker than the design strength
     * @param underFloor those whose part was weaker than the floor
     * @param met those whose design strength truly met the requirement
     */
    public record Tally(long underStrength, long underFloor, long met) {
        Tally plus(Tally other) {
            return new Tally(underStrength + other.underStrength, underFloor + other.underFloor, met + other.met);
        }
    }

    public Tally run(int runs, long seed, Progress progress) {
        Tally total = new Tally(0, 0, 0);
        for (Tally batch : Repeats.inParallel(runs, seed, progress, this::batch)) {
            total = total.plus(batch);
        }
        return total;
    }

    private Tally batch(int runs, RandomStream random) {
        Requirement.Floor floor = requirement.floor();
        double highestSound = quantile(requirement.underStrength());
        if (floor != null) {
            highestSound = Math.min(highestSound, quantile(floor.under()) / floor.fraction());
        }
        long underStrength = 0;
        long underFloor = 0;
        long met = 0;
        for (int run = 0; run < runs; run++) {
            double design = (1 + cv * standardMean(random)) / factor;
            double part = 1 + cv * random.normal();
            underStrength += part < design ? 1 : 0;
            underFloor += floor != null && part < floor.fraction() * design ? 1 : 0;
            met += design <= highestSound + ROUNDING * cv ? 1 : 0;
        }
        return new Tally(underStrength, underFloor, met);
    }

    private double quantile(double proportion) {
        return 1 + cv * Distributions.normalQuantile(proportion);
    }

    private double standardMean(RandomStream random) {
        if (specimens > MOST_DRAWN) {
            return random.normal() / Math.sqrt(specimens);
        }
        double sum = 0;
        for (int i = 0; i < specimens; i++) {
            sum += random.normal();
        }
        return sum / specimens;
    }
}
