package org.relplan.core.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;

/**
 * Repeats random work on all cores. The runs are cut into batches by their number alone, each batch has its own random
 * stream, and results come back in batch order, so one seed gives one answer on any number of threads.
 */
public final class Repeats {
    /** A count of runs below this says little, and so does the Monte Carlo error worked out from it. */
    public static final int FEWEST_COUNTED = 10;

    private static final int MOST_BATCHES = 1000;
    private static final long REPORT_MILLIS = 100;

    private Repeats() {}

    /** One batch of runs. A slow batch calls {@link Progress#stopIfInterrupted} between its runs. */
    @FunctionalInterface
    public interface Batch<T> {
        T run(int runs, RandomStream random);
    }

    /** The standard error of a share of so many runs. */
    public static double shareError(double share, double runs) {
        return Math.sqrt(share * (1 - share) / runs);
    }

    /** Runs the batches on every core. */
    public static <T> List<T> inParallel(int runs, long seed, Progress progress, Batch<T> batch) {
        return onThreads(Runtime.getRuntime().availableProcessors(), runs, seed, progress, batch);
    }

    /** Runs the batches on so many threads; with one, on the caller's own. */
    public static <T> List<T> onThreads(int threads, int runs, long seed, Progress progress, Batch<T> batch) {
        int batches = Math.min(runs, MOST_BATCHES);
        IntFunction<T> numbered = index -> {
            Progress.stopIfInterrupted();
            return batch.run(runs / batches + (index < runs % batches ? 1 : 0), new RandomStream(seed, index));
        };
        List<T> results = new ArrayList<>(batches);
        if (threads == 1) {
            for (int index = 0; index < batches; index++) {
                results.add(numbered.apply(index));
                progress.report(index + 1L, batches);
            }
            return results;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<T>> pending = new ArrayList<>(batches);
            for (int index = 0; index < batches; index++) {
                int number = index;
                pending.add(pool.submit(() -> numbered.apply(number)));
            }
            for (Future<T> next : pending) {
                results.add(await(next, () -> progress.report(results.size(), batches)));
                progress.report(results.size(), batches);
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> pending, Runnable whileWaiting) {
        while (true) {
            try {
                return pending.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                whileWaiting.run();
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }
}
