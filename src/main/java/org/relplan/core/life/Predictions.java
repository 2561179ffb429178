package org.relplan.core.life;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Smooth;

/** The figures that a model predicts at one set of stresses. */
public final class Predictions {
    private final LifeDistribution distribution;
    private final Smooth location;
    private final Smooth logSpread;
    private final @Nullable Smooth threshold;

    public Predictions(Analysis analysis, double[] stresses) {
        Threshold formula = analysis.threshold();
        this.distribution = analysis.model().distribution();
        this.location = analysis.model().location(stresses);
        this.logSpread = analysis.model().logSpread(stresses);
        this.threshold = formula == null ? null : formula.at(stresses);
    }

    /** The scale, the median, or the mean of the normal or of exponential life after any threshold. */
    public Target.Regular scale() {
        return life(location);
    }

    /** The spread, or with a power of −1 the shape. */
    public Target.Regular spread(double power) {
        return new Target.Regular(logSpread.scaled(power, 0), Link.LOG);
    }

    public Target meanLife() {
        Target.Regular mean = life(parameters -> location.at(parameters)
                .plus(distribution.meanAboveLocation(logSpread.at(parameters).exp())));
        return distribution == LifeDistribution.LOGLOGISTIC
                ? new Target.Regular(mean.working(), mean.link(), logSpread)
                : shifted(mean);
    }

    /** The time by which a fraction has failed. */
    public Target life(double fraction) {
        double z = distribution.standard().quantile(fraction);
        return shifted(life(parameters -> {
            Jet centre = location.at(parameters);
            Jet log = logSpread.at(parameters);
            double offset = z * Math.exp(log.value());
            return Jet.combine(centre, log, centre.value() + offset, 1, offset, 0, 0, offset);
        }));
    }

    public Target reliability(double time) {
        return threshold == null
                ? new Target.Regular(standardised(time).scaled(-1, 0), Link.survival(distribution.standard()))
                : new Target.ShiftedReliability(threshold, scale(), time);
    }

    /** The constant failure rate of exponential life, after any threshold. */
    public Target.Regular failureRate() {
        return new Target.Regular(location.scaled(-1, 0), Link.LOG);
    }

    /** The hazard at a time. */
    public Target.Regular failureRate(double time) {
        if (!distribution.hasSpread()) {
            return failureRate();
        }
        Smooth z = standardised(time);
        double perTime = distribution.isLogarithmic() ? -Math.log(time) : 0;
        return new Target.Regular(
                parameters -> distribution
                        .standard()
                        .logHazard(z.at(parameters))
                        .minus(logSpread.at(parameters))
                        .plus(perTime),
                Link.LOG);
    }

    public Target threshold() {
        return new Target.OfThreshold(Objects.requireNonNull(threshold));
    }

    /** How many times the scale here is that at the stresses of a test. */
    public Target.Regular accelerationAgainst(Predictions test) {
        return new Target.Regular(
                parameters -> {
                    Jet here = location.at(parameters);
                    Jet there = test.location.at(parameters);
                    return distribution.isLogarithmic()
                            ? here.minus(there)
                            : here.log().minus(there.log());
                },
                Link.LOG);
    }

    private Smooth standardised(double time) {
        double y = distribution.transform(time);
        return parameters -> {
            Jet centre = location.at(parameters);
            Jet log = logSpread.at(parameters);
            double precision = Math.exp(-log.value());
            double z = (y - centre.value()) * precision;
            return Jet.combine(centre, log, z, -precision, -z, 0, precision, z);
        };
    }

    private Target.Regular life(Smooth working) {
        return new Target.Regular(working, distribution.isLogarithmic() ? Link.LOG : Link.IDENTITY);
    }

    private Target shifted(Target.Regular excess) {
        return threshold == null ? excess : new Target.ShiftedLife(threshold, excess);
    }
}
