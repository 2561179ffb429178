package org.relplan.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.relplan.core.demonstration.Contract;
import org.relplan.core.demonstration.FixedTime;
import org.relplan.core.demonstration.Plan;
import org.relplan.core.demonstration.Sequential;

/** Times {@code design sequential} once in each of several fresh JVMs, which is how a script meets it. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class SequentialDesignBenchmark {
    /** Risks of 10% at a ratio of 2, which takes 19 steps. */
    @Benchmark
    public Plan common() {
        return design(new Contract(1000, 0.1, 2000, 0.1));
    }

    /** Risks of 10% and 5% at a ratio of 1.25, which takes 217 steps. */
    @Benchmark
    public Plan over200Steps() {
        return design(new Contract(1000, 0.1, 1250, 0.05));
    }

    /** Risks of 1% at a ratio of 1.2, which takes 815 steps. */
    @Benchmark
    public Plan over800Steps() {
        return design(new Contract(1000, 0.01, 1200, 0.01));
    }

    private static Plan design(Contract contract) {
        Plan fixed = FixedTime.meeting(contract, Sequential.MOST_FAILURES).orElseThrow();
        return Sequential.design(contract, fixed, Sequential.USUAL_LENGTH * fixed.maxTime())
                .orElseThrow();
    }
}
