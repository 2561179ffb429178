package org.relplan.core.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.relplan.core.numerics.Roots;

/**
 * The plan that minimises (E₀T + E₁T)/2 + a P₀(accept) + b P₁(reject), in continuous time. Index 0 is the required
 * MTBF, which is the unit of time, and index 1 the design MTBF, whose failure rate is λ.
 *
 * <p>With r failures at time t the likelihoods are w₀ = exp(−t) and w₁ = λ^r exp(−λt), and their ratio is ℓ = w₁/w₀.
 * Let G(r, t) be what the best course from there gains over rejecting. It is 0 where rejecting is best, b w₁ − a w₀
 * where accepting is, and between them −∂G(r)/∂t = G(r + 1) − (w₀ + w₁)/2. If n more failures would reject, then
 * H = G + n (w₀ + w₁/λ)/2 obeys −∂H(r)/∂t = H(r + 1), so it is a polynomial in t.
 *
 * <p>Time runs back from the longest test. A count joins the band of running tests at its accept time, where waiting
 * starts to pay, and leaves it at its reject time, where its gain falls to 0. Both are roots, so there is no time grid.
 */
final class BackwardInduction {
    /** The longest step back, over which the terms of H past the last one kept are below rounding. */
    private static final double STRIDE = 1;

    private static final int TERMS = 22;

    private final double acceptPenalty;
    private final double rejectPenalty;
    private final double rate;
    private final double logRate;
    private final List<Rule> rules = new ArrayList<>();

    /** H/w₀ at the present time, for the counts from {@code low} up to but not including {@code ceiling}. */
    private final double[] polynomial;

    private double now;
    private int low;
    private int ceiling;

    private BackwardInduction(double ratio, double horizon, double acceptPenalty, double rejectPenalty) {
        this.acceptPenalty = acceptPenalty;
        this.rejectPenalty = rejectPenalty;
        rate = 1 / ratio;
        logRate = -Math.log(ratio);
        now = horizon;
        // When time is up, a test is accepted if b ℓ > a. One with no failure cannot be rejected.
        ceiling = (int) Math.max(1, Math.ceil((Math.log(acceptPenalty / rejectPenalty) - (1 - rate) * now) / logRate));
        low = ceiling;
        polynomial = new double[ceiling];
    }

    /** The rules of the best plan for the penalties a and b, with times in required MTBFs. */
    static List<Rule> rules(double ratio, double horizon, double acceptPenalty, double rejectPenalty) {
        BackwardInduction induction = new BackwardInduction(ratio, horizon, acceptPenalty, rejectPenalty);
        while (induction.now > 0 && (induction.low > 0 || induction.ceiling > 1)) {
            induction.stepBack();
        }
        if (induction.low > 0) {
            induction.rules.add(Rule.accept(induction.low - 1, 0));
        }
        return induction.rules;
    }

    /** Goes back to the next accept or reject time, or by one stride if that is nearer. */
    private void stepBack() {
        double stride = Math.min(STRIDE, now);
        double toReject = ceiling > 1 ? firstZero(back -> gain(ceiling - 1, back), stride) : Double.POSITIVE_INFINITY;
        double toAccept =
                low > 0 ? firstZero(this::costOfWaiting, Math.min(stride, toReject)) : Double.POSITIVE_INFINITY;
        shift(Math.min(stride, Math.min(toAccept, toReject)));
        if (toAccept <= stride) {
            low--;
            double likelihood = likelihoodRatio(low, 0);
            polynomial[low] = rejectPenalty * likelihood - acceptPenalty + (ceiling - low) * costPerFailure(likelihood);
            rules.add(Rule.accept(low, now));
        } else if (toReject <= stride) {
            ceiling--;
            low = Math.min(low, ceiling);
            double likelihood = likelihoodRatio(low, 0);
            for (int count = low; count < ceiling; count++) {
                polynomial[count] -= costPerFailure(likelihood);
                likelihood *= rate;
            }
            rules.add(Rule.reject(ceiling, now));
        }
    }

    /** How far back a falling function reaches zero; infinite if that is farther than {@code reach}. */
    private static double firstZero(DoubleUnaryOperator falling, double reach) {
        if (falling.applyAsDouble(reach) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        // Searching from 1 up makes the solver's relative tolerance an absolute one.
        DoubleUnaryOperator shifted = point -> falling.applyAsDouble((point - 1) * reach);
        return falling.applyAsDouble(0) <= 0 ? 0 : (Roots.between(shifted, 1, 2) - 1) * reach;
    }

    /** The rate at which putting off acceptance adds to the cost, over w₀, for the count just beneath the band. */
    private double costOfWaiting(double back) {
        double likelihood = likelihoodRatio(low - 1, back);
        double afterFailure = rejectPenalty * likelihood * rate - (low < ceiling ? gain(low, back) : 0);
        return (1 + likelihood) / 2 + afterFailure - acceptPenalty;
    }

    /** G/w₀ some way back, for a count in the band or beneath it. */
    private double gain(int count, double back) {
        double likelihood = likelihoodRatio(count, back);
        return count < low
                ? rejectPenalty * likelihood - acceptPenalty
                : Math.exp(-back) * series(count, back) - (ceiling - count) * costPerFailure(likelihood);
    }

    private double series(int count, double back) {
        double sum = 0;
        for (int term = Math.min(TERMS, ceiling - count) - 1; term >= 0; term--) {
            sum = polynomial[count + term] + sum * (back / (term + 1));
        }
        return sum;
    }

    private void shift(double back) {
        double[] weights = new double[Math.min(TERMS, ceiling - low)];
        for (int term = 0; term < weights.length; term++) {
            weights[term] = term == 0 ? Math.exp(-back) : weights[term - 1] * back / term;
        }
        for (int count = low; count < ceiling; count++) {
            double sum = 0;
            for (int term = Math.min(TERMS, ceiling - count) - 1; term >= 0; term--) {
                sum += polynomial[count + term] * weights[term];
            }
            polynomial[count] = sum;
        }
        now -= back;
    }

    private double costPerFailure(double likelihood) {
        return (1 + likelihood / rate) / 2;
    }

    private double likelihoodRatio(int count, double back) {
        return Math.exp(count * logRate + (1 - rate) * (now - back));
    }
}
