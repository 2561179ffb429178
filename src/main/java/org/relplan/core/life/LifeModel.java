package org.relplan.core.life;

import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Peak;
import org.relplan.core.numerics.Smooth;

/** How a life distribution's location and spread follow from the stresses and some parameters, at a test's levels. */
public abstract sealed class LifeModel permits LinearModel, FormulaModel {
    private final LifeDistribution distribution;
    private final Levels levels;

    LifeModel(LifeDistribution distribution, Levels levels) {
        this.distribution = distribution;
        this.levels = levels;
    }

    public LifeDistribution distribution() {
        return distribution;
    }

    public Levels levels() {
        return levels;
    }

    /** The number of free parameters. */
    public abstract int size();

    /** The location at some stresses, as a function of the parameters. */
    public abstract Smooth location(double[] stresses);

    /** The logarithm of the spread at some stresses, as a function of the parameters. */
    public abstract Smooth logSpread(double[] stresses);

    /** The log-likelihood of a range of rows, whose times are on the scale of the location. */
    abstract Jet logLikelihood(double[] parameters, Observations data, int from, int to);

    /**
     * The maximum of a likelihood of this model.
     *
     * @param near parameters close to the answer, if any are known
     * @throws NoFit if it has none
     */
    abstract Peak maximise(Likelihood likelihood, double @Nullable [] near, double tolerance);
}
