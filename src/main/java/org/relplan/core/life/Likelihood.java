package org.relplan.core.life;

import java.util.Arrays;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Smooth;

/**
 * The log-likelihood of a model's parameters, less a constant. Large data are summed in fixed blocks of rows on all
 * cores, and the blocks are added in order, so the answer does not depend on the number of threads.
 */
public final class Likelihood implements Smooth {
    private static final int BLOCK_ROWS = 16_384;

    private final LifeModel model;
    private final Observations data;

    Likelihood(LifeModel model, Observations times) {
        LifeDistribution distribution = model.distribution();
        Observations fewest = distribution.hasSpread() || times.hasIntervals() ? times : times.totals();
        this.model = model;
        this.data = distribution.isLogarithmic() ? fewest.logarithms() : fewest;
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
