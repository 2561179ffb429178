package org.relplan.core.life;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Newton;
import org.relplan.core.numerics.Peak;
import org.relplan.core.numerics.Smooth;

/**
 * The built-in models: the location is an intercept plus one term for each relation, and the spread is constant. The
 * parameters are those not held fixed, in order: the intercept, the standardised slopes, and the log of the spread.
 */
public final class LinearModel extends LifeModel {
    private final List<CentredTerm> terms;
    private final OptionalDouble intercept;
    private final OptionalDouble logSpread;
    private final int coefficients;
    private final double[] design;
    private final double[] offsets;

    /** The intercept and the log of the spread are held at any value given. */
    public LinearModel(
            LifeDistribution distribution,
            Levels levels,
            List<CentredTerm> terms,
            OptionalDouble intercept,
            OptionalDouble logSpread) {
        super(distribution, levels);
        this.terms = List.copyOf(terms);
        this.intercept = intercept;
        this.logSpread = distribution.hasSpread() ? logSpread : OptionalDouble.of(0);
        this.coefficients = coefficientOf(terms.size());
        this.design = new double[coefficients * levels.count()];
        this.offsets = new double[levels.count()];
        for (int level = 0; level < offsets.length; level++) {
            offsets[level] = fillRow(levels.at(level), design, coefficients * level);
        }
    }

    /** Writes what multiplies each free coefficient at some stresses, and returns the rest of the location. */
    private double fillRow(double[] stresses, double[] row, int start) {
        int at = start;
        if (hasFreeIntercept()) {
            row[at++] = 1;
        }
        double known = intercept.orElse(0);
        for (int index = 0; index < terms.size(); index++) {
            CentredTerm term = terms.get(index);
            known += term.known(stresses);
            if (term.slope().isEmpty()) {
                row[at++] = term.centred(stresses) / term.scale();
            }
        }
        return known;
    }

    /** The index of a term's slope among the parameters, if it is free. */
    int coefficientOf(int term) {
        int index = hasFreeIntercept() ? 1 : 0;
        for (int before = 0; before < term; before++) {
            index += terms.get(before).slope().isEmpty() ? 1 : 0;
        }
        return index;
    }

    public List<CentredTerm> terms() {
        return terms;
    }

    boolean hasFreeIntercept() {
        return intercept.isEmpty();
    }

    boolean hasFreeSpread() {
        return logSpread.isEmpty();
    }

    /** The number of free parameters in the location. */
    int coefficients() {
        return coefficients;
    }

    /** What multiplies each of them at a level, in an array with one entry to spare. */
    double[] row(int level, double[] into) {
        System.arraycopy(design, coefficients * level, into, 0, coefficients);
        return into;
    }

    double offset(int level) {
        return offsets[level];
    }

    double location(double[] parameters, int level) {
        double location = offsets[level];
        for (int i = 0; i < coefficients; i++) {
            location += design[coefficients * level + i] * parameters[i];
        }
        return location;
    }

    @Override
    public int size() {
        return coefficients + (hasFreeSpread() ? 1 : 0);
    }

    /** The location at the centre. */
    public Smooth intercept() {
        return parameter(intercept, 0, 1);
    }

    /** A term's slope, in the units of its covariate. */
    public Smooth slope(int term) {
        return parameter(
                terms.get(term).slope(), coefficientOf(term), terms.get(term).scale());
    }

    public Smooth logSpread() {
        return parameter(logSpread, coefficients, 1);
    }

    private Smooth parameter(OptionalDouble fixed, int index, double scale) {
        if (fixed.isPresent()) {
            return Smooth.constant(fixed.getAsDouble());
        }
        double[] slopes = new double[size()];
        slopes[index] = 1 / scale;
        return Smooth.linear(0, slopes);
    }

    @Override
    public Smooth location(double[] stresses) {
        double[] slopes = new double[size()];
        double known = fillRow(stresses, slopes, 0);
        return Smooth.linear(known, slopes);
    }

    @Override
    public Smooth logSpread(double[] stresses) {
        return logSpread();
    }

    @Override
    Jet logLikelihood(double[] parameters, Observations data, int from, int to) {
        int size = parameters.length;
        boolean freeSpread = size > coefficients;
        double log = freeSpread ? parameters[coefficients] : logSpread.getAsDouble();
        double inverseSpread = Math.exp(-log);
        LevelSums sums = new LevelSums(distribution().standard(), data);
        double[] derivatives = new double[Jet.length(size)];
        int spreadRow = derivatives.length - size;
        double value = 0;
        for (int level = from == 0 ? 0 : data.levelOf(from); data.start(level) < to; level = data.nextOccupied(level)) {
            sums.sum(level, from, to, location(parameters, level), log, inverseSpread);
            value += sums.value();
            int row = coefficients * level;
            int at = size;
            for (int i = 0; i < coefficients; i++) {
                double x = design[row + i];
                derivatives[i] += x * sums.byLocation();
                for (int j = 0; j <= i; j++) {
                    derivatives[at++] += x * sums.byLocationTwice() * design[row + j];
                }
                if (freeSpread) {
                    derivatives[spreadRow + i] += x * sums.byBoth();
                }
            }
            if (freeSpread) {
                derivatives[coefficients] += sums.bySpread();
                derivatives[spreadRow + coefficients] += sums.bySpreadTwice();
            }
        }
        return new Jet(value, size, derivatives);
    }

    @Override
    Peak maximise(Likelihood likelihood, double @Nullable [] near, double tolerance) {
        boolean certain = new Existence(this, likelihood.data()).check();
        Peak peak = near == null ? null : Newton.climb(likelihood, near, tolerance);
        if (peak == null || !peak.isReached()) {
            peak = Newton.climb(likelihood, RoughFit.start(this, likelihood.data(), logSpread), tolerance);
        }
        if (!peak.isReached() || (!certain && !peak.looseVariables(likelihood).isEmpty())) {
            throw new NoFit(certain ? NoFit.Reason.NO_PEAK : NoFit.Reason.SPREAD_UNBOUNDED);
        }
        return peak;
    }
}
