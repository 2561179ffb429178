package org.relplan.core.demonstration;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A lower bound on the mean expected time of any plan that keeps a contract, whose required MTBF is 1. For any
 * penalties a and b it is the least penalised cost, less aβ + bα. That cost is found by brute force on a fine time
 * grid, which assumes no shape for the boundaries and uses no code of the product's.
 */
final class DualBound {
    private static final int GRID = 2000;

    private final Contract contract;
    private final double step;
    private final int counts;
    private final double[] poor = new double[GRID + 1];
    private final double[] good = new double[GRID + 1];

    private DualBound(Contract contract, double maxTime) {
        this.contract = contract;
        step = maxTime / GRID;
        counts = (int) maxTime + 6;
        for (int i = 0; i <= GRID; i++) {
            poor[i] = Math.exp(-i * step);
            good[i] = Math.exp(-i * step / contract.ratio());
        }
    }

    static double of(Contract contract, double maxTime) {
        DualBound dual = new DualBound(contract, maxTime);
        double[] guess = {
            Math.log(maxTime / contract.consumerRisk() / 5), Math.log(maxTime / contract.producerRisk() / 5)
        };
        return new SimplexOptimizer(1e-8, 0)
                .optimize(
                        new MaxEval(2000),
                        new ObjectiveFunction(logs -> dual.extrapolated(Math.exp(logs[0]), Math.exp(logs[1]))),
                        GoalType.MAXIMIZE,
                        new InitialGuess(guess),
                        new NelderMeadSimplex(new double[] {0.4, 0.3}))
                .getValue();
    }

    /** The trapezium rule errs by the square of the step, and Richardson's combination removes that term. */
    private double extrapolated(double a, double b) {
        return (4 * bound(a, b, 1) - bound(a, b, 2)) / 3;
    }

    private double bound(double a, double b, int stride) {
        double[] after = new double[GRID + 1];
        double goingOn = 0;
        for (int count = counts; count >= 0; count--) {
            double weight = Math.pow(contract.ratio(), -count);
            double laterRate = 0;
            for (int i = GRID; i >= 0; i -= stride) {
                double rate = (poor[i] + weight * good[i]) / 2 + after[i];
                goingOn = Math.min(
                        a * poor[i], i == GRID ? Double.MAX_VALUE : goingOn + stride * step * (rate + laterRate) / 2);
                double rejecting = b * weight * good[i];
                after[i] = count == counts ? rejecting : Math.min(goingOn, rejecting);
                laterRate = rate;
            }
        }
        return goingOn - a * contract.consumerRisk() - b * contract.producerRisk();
    }
}
