package org.relplan.core.life;

import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Expression;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Newton;
import org.relplan.core.numerics.Peak;
import org.relplan.core.numerics.Smooth;

/** A model whose location and log spread are any formulas in the stresses. Its parameters are their unknowns. */
public final class FormulaModel extends LifeModel {
    private final Expression location;
    private final Expression logSpread;
    private final double[] start;

    public FormulaModel(
            LifeDistribution distribution, Levels levels, Expression location, Expression logSpread, double[] start) {
        super(distribution, levels);
        this.location = location;
        this.logSpread = logSpread;
        this.start = start.clone();
    }

    @Override
    public int size() {
        return start.length;
    }

    @Override
    public Smooth location(double[] stresses) {
        return location.with(stresses);
    }

    @Override
    public Smooth logSpread(double[] stresses) {
        return logSpread.with(stresses);
    }

    @Override
    Jet logLikelihood(double[] parameters, Observations data, int from, int to) {
        LevelSums sums = new LevelSums(distribution().standard(), data);
        Jet total = Jet.constant(0);
        for (int level = data.levelOf(from); data.start(level) < to; level = data.nextOccupied(level)) {
            double[] stresses = levels().at(level);
            Jet centre = location.at(parameters, stresses);
            Jet log = logSpread.at(parameters, stresses);
            if (!Double.isFinite(centre.value() + log.value())) {
                return Jet.UNDEFINED;
            }
            sums.sum(level, from, to, centre.value(), log.value(), Math.exp(-log.value()));
            total = total.plus(sums.chain(centre, log));
        }
        return total;
    }

    @Override
    Peak maximise(Likelihood likelihood, double @Nullable [] near, double tolerance) {
        if (size() > 0 && likelihood.data().failures() == 0) {
            throw new NoFit(NoFit.Reason.NO_FAILURES);
        } else if (near == null) {
            return new FormulaSearch(this, likelihood, tolerance).from(start);
        }
        Peak peak = Newton.climb(likelihood, near, tolerance);
        if (!peak.isReached() || !peak.fallsAllRound(likelihood)) {
            throw new NoFit(NoFit.Reason.NO_PEAK);
        }
        return peak;
    }
}
