package org.relplan.core.life;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Cholesky;
import org.relplan.core.numerics.Jet;
import org.relplan.core.numerics.Newton;
import org.relplan.core.numerics.Peak;
import org.relplan.core.numerics.Restriction;
import org.relplan.core.numerics.Smooth;
import org.relplan.core.numerics.Vectors;

/** A model fitted to data. */
public final class Fit {
    private final Analysis analysis;
    private final Observations data;
    private final Likelihood likelihood;
    private final Peak peak;
    private final Threshold.@Nullable Fitted threshold;
    private final double failures;
    private final Cholesky information;
    private boolean formSought;
    private @Nullable LogLinearForm form;

    Fit(
            Analysis analysis,
            Observations data,
            Likelihood likelihood,
            Peak peak,
            Threshold.@Nullable Fitted threshold,
            double failures) {
        this.analysis = analysis;
        this.data = data;
        this.likelihood = likelihood;
        this.peak = peak;
        this.threshold = threshold;
        this.failures = failures;
        this.information = analysis.expectedInformation()
                ? expectedInformation(analysis.model(), likelihood.data(), peak.point())
                : peak.information();
    }

    /** Σ r ∇μ ∇μᵀ over the levels, for exponential life with r failures at each. */
    private static Cholesky expectedInformation(LifeModel model, Observations data, double[] parameters) {
        int size = parameters.length;
        double[] triangle = new double[size * (size + 1) / 2];
        int failedLevels = 0;
        for (int level = 0; level < data.levels(); level++) {
            failedLevels += data.failures(level) > 0 ? 1 : 0;
            Jet location = model.location(model.levels().at(level)).at(parameters);
            Cholesky.addSquare(triangle, size, data.failures(level), location.gradient(size));
        }
        Cholesky information = Cholesky.of(triangle, size, 1e-12);
        if (information == null || failedLevels < size) {
            throw new NoFit(NoFit.Reason.NO_EXPECTED_INFORMATION);
        }
        return information;
    }

    public Analysis analysis() {
        return analysis;
    }

    public LifeModel model() {
        return analysis.model();
    }

    /** The data as observed. */
    public Observations data() {
        return data;
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    /** The maximum. With no failures there is none, and this is where one failure was to be expected. */
    public Peak peak() {
        return peak;
    }

    /** The failures in the likelihood, which leaves out those spent on a threshold. */
    public double failures() {
        return failures;
    }

    /** Whether nothing failed, so that the estimate of life is infinite. */
    public boolean isUnbounded() {
        return failures == 0 && model().size() > 0;
    }

    /** The threshold of a shifted exponential. */
    public Threshold.Fitted threshold() {
        return Objects.requireNonNull(threshold);
    }

    /** With densities of time, and no combinatorial constant. */
    public double logLikelihood() {
        return isUnbounded() ? 0 : peak.height() + likelihood.constant();
    }

    /** A function of the parameters, at their estimates. */
    public Jet at(Smooth function) {
        return function.at(peak.point());
    }

    /** The covariance of two functions of the parameters, by the delta method. */
    public double covariance(Jet a, Jet b) {
        int size = model().size();
        return Vectors.dot(a.gradient(size), information.solve(b.gradient(size)));
    }

    /** The fitted distribution at some stresses. */
    public Lifetime lifetime(double[] stresses) {
        Threshold formula = analysis.threshold();
        return new Lifetime(
                model().distribution(),
                isUnbounded()
                        ? Double.POSITIVE_INFINITY
                        : at(model().location(stresses)).value(),
                Math.exp(at(model().logSpread(stresses)).value()),
                formula == null ? 0 : threshold().value(formula.at(stresses)));
    }

    /**
     * The signed root of the likelihood ratio at this fit's value of a figure, for other data whose likelihood has no
     * maximum. The ratio is then to the height that it approaches. It is NaN if that value has no best fit either.
     */
    public double rootWithoutMaximum(Observations other, Smooth figure) {
        if (analysis.threshold() != null) {
            return Double.NaN;
        }
        Likelihood theirs = Likelihood.of(model(), other);
        Jet here = at(figure);
        Restriction surface = new Restriction(
                figure, here.value(), Math.sqrt(covariance(here, here)), Restriction.pivot(here, peak), peak.point());
        Peak held = Newton.climb(surface.of(theirs), surface.reduce(peak.point()), Newton.FOR_HEIGHT);
        if (!held.isReached()) {
            return Double.NaN;
        }
        Peak free = Newton.climb(theirs, peak.point(), Newton.FOR_HEIGHT);
        double size = Math.sqrt(2 * Math.max(0, free.height() - held.height()));
        return size * Math.signum(here.value() - figure.at(free.point()).value());
    }

    /** The form on which exact limits rest, if this fit has it. */
    public synchronized Optional<LogLinearForm> logLinearForm() {
        if (!formSought) {
            form = LogLinearForm.of(this).orElse(null);
            formSought = true;
        }
        return Optional.ofNullable(form);
    }
}
