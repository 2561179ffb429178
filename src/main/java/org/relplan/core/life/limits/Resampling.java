package org.relplan.core.life.limits;

import org.relplan.core.life.Experiment;
import org.relplan.core.numerics.Progress;

/** How a bootstrap draws its samples: so many reruns of the test, from a seed. */
public record Resampling(Experiment experiment, int runs, long seed, Progress progress) {
    /** Which of so many sorted draws, counted from 1 at either end, is the point with this tail beyond it. */
    public static int rank(int draws, double tail) {
        return (int) Math.floor((draws + 1) * tail + 1e-9);
    }
}
