package org.relplan.core.life;

import java.util.Optional;

/**
 * Singpurwalla and Marchal's estimates for exponential life under one relation, less their leading bias. J is the
 * number of failures and u a stress's distance from the centre, in the relation's covariate.
 */
public final class Unbiased {
    private final Fit fit;
    private final CentredTerm term;
    private final double failures;
    private final double slopeVariance;

    /** An estimate less its bias. The standard error is infinite where there are too few failures for one. */
    public record Figure(double value, double standardError) {}

    private Unbiased(Fit fit, CentredTerm term) {
        this.fit = fit;
        this.term = term;
        this.failures = fit.failures();
        double squares = 0;
        Observations data = fit.likelihood().data();
        for (int level = 0; level < data.levels(); level++) {
            double u = term.centred(fit.model().levels().at(level));
            squares += data.failures(level) * u * u;
        }
        this.slopeVariance = term.relation().hasSlope() ? 1 / squares : 0;
    }

    /** The corrections for a fit, if it is one of the paper's three models with no parameter of its rate held. */
    public static Optional<Unbiased> of(Fit fit) {
        if (!(fit.model() instanceof LinearModel model)
                || model.distribution().hasSpread()
                || model.terms().size() != 1
                || !model.hasFreeIntercept()
                || fit.data().hasIntervals()
                || fit.isUnbounded()) {
            return Optional.empty();
        }
        CentredTerm term = model.terms().get(0);
        boolean defined =
                switch (term.relation()) {
                    case LINEAR -> fit.analysis().stop().get() == Stop.FAILURE;
                    case POWER_RULE, ARRHENIUS -> term.slope().isEmpty();
                    case EYRING, LOG_LINEAR -> false;
                };
        return defined ? Optional.of(new Unbiased(fit, term)).filter(it -> it.slopeVariance < 1e300) : Optional.empty();
    }

    public Figure meanLife(double[] stresses) {
        Lifetime life = fit.lifetime(stresses);
        double excess = Math.exp(life.location());
        double ofSlope = logVarianceOfSlope(stresses);
        Figure figure =
                switch (term.relation()) {
                    case LINEAR -> new Figure(excess, excess / Math.sqrt(failures));
                    case POWER_RULE -> {
                        double value = excess * Math.exp(-ofSlope / 2);
                        yield new Figure(value, Math.sqrt(1 / failures - Math.expm1(-ofSlope)) * excess);
                    }
                    default -> lognormal(excess, ofSlope + 1 / failures);
                };
        Threshold threshold = fit.analysis().threshold();
        double error = threshold == null ? 0 : fit.threshold().standardError(threshold.at(stresses));
        return new Figure(life.threshold() + figure.value(), Math.hypot(error, figure.standardError()));
    }

    public Optional<Figure> failureRate(double[] stresses) {
        double rate = Math.exp(-fit.lifetime(stresses).location());
        return term.relation() == Relation.ARRHENIUS
                ? Optional.of(lognormal(rate, logVarianceOfSlope(stresses) + 1 / failures))
                : ofLinear(rate);
    }

    /** For the linear model, a multiple of its B: 2 J B over the estimate is χ² with 2 J degrees of freedom. */
    public Optional<Figure> ofLinear(double estimate) {
        if (term.relation() != Relation.LINEAR || failures < 2) {
            return Optional.empty();
        }
        double value = estimate * (failures - 1) / failures;
        return Optional.of(new Figure(value, value / Math.sqrt(failures - 2)));
    }

    private double logVarianceOfSlope(double[] stresses) {
        double u = term.centred(stresses);
        return u * u * slopeVariance;
    }

    /** An estimate whose logarithm is normal with this variance is too large by the factor exp(variance/2). */
    private static Figure lognormal(double estimate, double variance) {
        return new Figure(estimate * Math.exp(-variance / 2), estimate * Math.sqrt(-Math.expm1(-variance)));
    }
}
