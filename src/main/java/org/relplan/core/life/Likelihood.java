package org.relplan.core.life;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Peak;
import org.relplan.core.numerics.Smooth;

/**
 * The log-likelihood of a model's parameters, less a constant. Large data are summed in fixed blocks of rows on all
 * cores, and the blocks are added in order, so the answer does not depend on the number of threads.
 */
public final class Likelihood implements Smooth {
    private static final int BLOCK_ROWS = 16_384;
    private static final int THINNED_ROWS = 4000;

    private final LifeModel model;
    private final Observations data;

    private Likelihood(LifeModel model, Observations data) {
        this.model = model;
        this.data = data;
    }

    static Likelihood of(LifeModel model, Observations times) {
        LifeDistribution distribution = model.distribution();
        Observations fewest = distribution.hasSpread() || times.hasIntervals() ? times : times.totals();
        return new Likelihood(model, distribution.isLogarithmic() ? fewest.logarithms() : fewest);
    }

    /**
     * The maximum, or else {@link NoFit}. For large data, the search for it is made on a small share of the rows, so
     * that only the last few steps pass over them all.
     *
     * @param near parameters close to the answer, if any are known
     */
    Peak maximum(double @Nullable [] near, double tolerance) {
        if (near == null && data.size() > 10 * THINNED_ROWS) {
            try {
                Peak rough = model.maximise(new Likelihood(model, data.thinned(THINNED_ROWS)), null, 1e-12);
                return model.maximise(this, rough.point(), tolerance);
            } catch (NoFit misled) {
                // The share may lack the few rows that matter, so only all of them can refuse a fit.
            }
        }
        return model.maximise(this, near, tolerance);
    }

    /** The data, with times on the scale of the location. */
    Observations data() {
        return data;
    }

    @Override
    public Jet at(double[] parameters) {
        int rows = data.size();
        if (rows <= BLOCK_ROWS) {
            return model.logLikelihood(parameters, data, 0, rows);
        }
        Jet[] blocks = new Jet[(rows + BLOCK_ROWS - 1) / BLOCK_ROWS];
        Arrays.parallelSetAll(
                blocks,
                block -> model.logLikelihood(
                        parameters, data, block * BLOCK_ROWS, Math.min(rows, (block + 1) * BLOCK_ROWS)));
        Jet total = blocks[0];
        for (int block = 1; block < blocks.length; block++) {
            total = total.plus(blocks[block]);
        }
        return total;
    }

    /** The constant left out, which turns densities of log time into densities of time. */
    double constant() {
        double sum = 0;
        for (int level = 0; model.distribution().isLogarithmic() && level < data.levels(); level++) {
            for (int row = data.start(level); row < data.firstSuspension(level); row++) {
                sum -= data.count(row) * data.lower(row);
            }
        }
        return sum;
    }
}
