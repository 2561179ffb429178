package org.relplan.core.demonstration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.relplan.core.numerics.RandomStream;

/** Makes rules as a careless user might write them: in any order, overlapping, with ties and with dead rules. */
final class RandomPlans {
    private RandomPlans() {}

    static List<Rule> rules(long seed) {
        Random random = new Random(seed);
        List<Rule> rules = new ArrayList<>();
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
            int failures = random.nextInt(9);
            rules.add(Rule.accept(failures, 0.5 * (1 + failures + random.nextInt(12))));
        }
        for (int left = random.nextInt(5); left > 0; left--) {
            double time = random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : 0.5 * random.nextInt(10);
            rules.add(Rule.reject(1 + random.nextInt(10), time));
        }
        Collections.shuffle(rules, random);
        return rules;
    }

    /** Failure times from a Poisson process, enough of them to end any test of a plan. */
    static double[] failures(Plan plan, double mtbf, RandomStream random) {
        double[] times = new double[plan.maxFailures() + 1];
        for (int i = 0; i < times.length; i++) {
            times[i] = (i == 0 ? 0 : times[i - 1]) + mtbf * random.exponential();
        }
        return times;
    }
}
