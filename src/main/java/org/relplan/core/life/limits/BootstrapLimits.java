package org.relplan.core.life.limits;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relplan.core.life.Experiment;
import org.relplan.core.life.Fit;
import org.relplan.core.life.NoFit;
import org.relplan.core.life.Observations;
import org.relplan.core.life.RowBuffer;
import org.relplan.core.numerics.Profile;
import org.relplan.core.numerics.RandomStream;
import org.relplan.core.numerics.Repeats;
import org.relplan.core.numerics.Smooth;

/**
 * Likelihood limits whose points come not from the normal distribution, but from the signed roots that reruns of the
 * test on the fitted model give at that model's own value. A rerun with no maximum still counts: those are the extreme
 * ones, and with five failures, leaving them out doubles the rate at which a lower limit misses.
 */
public final class BootstrapLimits implements Limits {
    private final Fit fit;
    private final Smooth working;
    private final LikelihoodLimits likelihood;
    private final Resampling resampling;
    private final Experiment.Trial trial;
    private double @Nullable [] sortedRoots;
    private double countedAt = Double.NaN;
    private int below;
    private int above;

    BootstrapLimits(Fit fit, Smooth working, LikelihoodLimits likelihood, Resampling resampling) {
        this.fit = fit;
        this.working = working;
        this.likelihood = likelihood;
        this.resampling = resampling;
        this.trial = resampling.experiment().on(fit);
    }

    /** The signed root of one rerun, or NaN. */
    private double root(RandomStream random, RowBuffer rows) {
        Observations data = trial.run(random, rows).observations(fit.data().levels());
        try {
            Fit refit = fit.analysis().refit(data, fit);
            return refit.isUnbounded()
                    ? fit.rootWithoutMaximum(data, working)
                    : new Profile(refit.likelihood(), refit.peak(), working).root(estimate());
        } catch (NoFit none) {
            return fit.rootWithoutMaximum(data, working);
        }
    }

    private double[] sortedRoots() {
        if (sortedRoots == null) {
            List<double[]> batches =
                    Repeats.inParallel(resampling.runs(), resampling.seed(), resampling.progress(), (runs, random) -> {
                        RowBuffer rows = new RowBuffer();
                        double[] roots = new double[runs];
                        Arrays.setAll(roots, run -> root(random, rows));
                        return roots;
                    });
            sortedRoots = batches.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(root -> !Double.isNaN(root))
                    .sorted()
                    .toArray();
        }
        return sortedRoots;
    }

    /** How many of the reruns gave no signed root. */
    public int leftOut() {
        return resampling.runs() - sortedRoots().length;
    }

    @Override
    public double estimate() {
        return likelihood.estimate();
    }

    @Override
    public double standardError() {
        return likelihood.standardError();
    }

    @Override
    public double lower(double tail) {
        return limit(sortedRoots()[rank(sortedRoots().length, tail) - 1]);
    }

    @Override
    public double upper(double tail) {
        return limit(sortedRoots()[sortedRoots().length - rank(sortedRoots().length, tail)]);
    }

    private double limit(double root) {
        return Double.isInfinite(root) ? root : likelihood.valueAt(root);
    }

    private static int rank(int draws, double tail) {
        int rank = Resampling.rank(draws, tail);
        if (rank < 1 || rank > draws) {
            throw new NoFit(NoFit.Reason.TOO_FEW_RESAMPLES);
        }
        return rank;
    }

    @Override
    public boolean lowerIsAbove(double value, double tail) {
        count(value, tail);
        return below < Resampling.rank(resampling.runs(), tail) && below < rank(below + above, tail);
    }

    @Override
    public boolean upperIsBelow(double value, double tail) {
        count(value, tail);
        return above < Resampling.rank(resampling.runs(), tail) && above < rank(below + above, tail);
    }

    /**
     * Counts, on this thread, the reruns whose roots fall either side of the data's own root at a value. It stops once
     * both counts are too high for either limit to miss, which is usually early.
     */
    private void count(double value, double tail) {
        if (value == countedAt) {
            return;
        }
        double observed = LikelihoodLimits.found(likelihood.profile().root(value));
        int enough = Resampling.rank(resampling.runs(), tail);
        RandomStream random = new RandomStream(resampling.seed(), 0);
        RowBuffer rows = new RowBuffer();
        countedAt = value;
        below = 0;
        above = 0;
        for (int run = 0; run < resampling.runs() && Math.min(below, above) < enough; run++) {
            double root = root(random, rows);
            below += root <= observed ? 1 : 0;
            above += root > observed ? 1 : 0;
        }
    }
}
