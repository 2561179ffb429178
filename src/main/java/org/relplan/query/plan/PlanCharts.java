package org.relplan.query.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.relplan.core.demonstration.Judgement;
import org.relplan.core.demonstration.Outcomes;
import org.relplan.core.demonstration.Plan;
import org.relplan.core.demonstration.Rule;
import org.relplan.query.Domains;
import org.relplan.value.Chart;
import org.relplan.value.Quantity;
import org.relplan.value.Unit;

/** Draws plans: their boundaries, a test's path between them, and their operating characteristics. */
final class PlanCharts {
    private static final int CURVE_STEPS = 80;

    /** A range of MTBFs wider than this ratio takes a log scale. */
    private static final double WIDE = 20;

    private PlanCharts() {}

    /** A path built corner by corner. */
    private static final class Trace {
        private final DoubleStream.Builder times = DoubleStream.builder();
        private final DoubleStream.Builder counts = DoubleStream.builder();

        Trace to(double time, double count) {
            times.add(time);
            counts.add(count);
            return this;
        }

        Chart.Series series(String label, Chart.Mark mark, int group) {
            return new Chart.Series(
                    label, mark, group, times.build().toArray(), counts.build().toArray());
        }
    }

    static Chart staircase(PlanValue value) {
        return boundaries("Boundaries of " + value.title().text(), value, List.of());
    }

    /** The staircase, with a test's path as far as its verdict. */
    static Chart path(PlanValue value, double[] failureTimes, Judgement judgement) {
        Trace path = new Trace().to(0, 0);
        for (int count = 0; count < judgement.failures(); count++) {
            path.to(failureTimes[count], count).to(failureTimes[count], count + 1);
        }
        path.to(judgement.time(), judgement.failures());
        Trace end = new Trace().to(judgement.time(), judgement.failures());
        return boundaries(
                "The test under " + value.title().text() + ": " + Domains.word(judgement.verdict()),
                value,
                List.of(path.series("test", Chart.Mark.LINE, 2), end.series("", Chart.Mark.POINTS, 2)));
    }

    private static Chart boundaries(String title, PlanValue value, List<Chart.Series> more) {
        Plan plan = value.plan();
        Trace accept = new Trace();
        Trace reject = new Trace();
        double acceptedBelow = 0;
        double rejectedUntil = 0;
        for (Rule rule : plan.rules()) {
            if (rule.accepts()) {
                accept.to(rule.time(), acceptedBelow).to(rule.time(), rule.failures());
                acceptedBelow = rule.failures();
            } else {
                reject.to(rejectedUntil, rule.failures()).to(rule.time(), rule.failures());
                rejectedUntil = rule.time();
            }
        }
        accept.to(plan.maxTime(), plan.maxFailures() + 1);
        reject.to(rejectedUntil, plan.maxFailures() + 1).to(plan.maxTime(), plan.maxFailures() + 1);
        List<Chart.Series> series = new ArrayList<>(
                List.of(accept.series("accept", Chart.Mark.LINE, 0), reject.series("reject", Chart.Mark.DASHED, 1)));
        series.addAll(more);
        return new Chart(
                title,
                "A test ends when its count of failures first meets a boundary.",
                new Chart.Axis("total test time", value.unit(), Chart.Scale.LINEAR),
                new Chart.Axis("failures", Unit.NONE, Chart.Scale.COUNT),
                series);
    }

    /** Acceptance and expected time against the true MTBF, with the plan's own MTBFs and some others marked. */
    static List<Chart> characteristic(PlanValue value, List<Quantity> marked) {
        double[] grid = MtbfGrid.of(value, marked, CURVE_STEPS);
        List<Outcomes> curve = Arrays.stream(grid)
                .mapToObj(mtbf -> Outcomes.downTo(1, value.plan(), mtbf))
                .toList();
        List<Quantity> named = MtbfGrid.named(value, marked);
        Chart.Axis x = new Chart.Axis(
                "true MTBF",
                value.unit(),
                grid[grid.length - 1] > WIDE * grid[0] ? Chart.Scale.LOG : Chart.Scale.LINEAR);
        Function<ToDoubleFunction<Outcomes>, List<Chart.Series>> draw = figure -> {
            List<Chart.Series> series = new ArrayList<>();
            series.add(new Chart.Series(
                    "",
                    Chart.Mark.LINE,
                    0,
                    grid,
                    curve.stream().mapToDouble(figure).toArray()));
            for (Quantity mtbf : named) {
                Trace point = new Trace().to(mtbf.in(value.unit()).value(), figure.applyAsDouble(value.at(mtbf)));
                series.add(point.series("at " + mtbf.show(), Chart.Mark.POINTS, series.size()));
            }
            return series;
        };
        return List.of(
                new Chart(
                        "Operating characteristic of " + value.title().text(),
                        "",
                        x,
                        new Chart.Axis("chance of acceptance", Unit.PERCENT, Chart.Scale.LINEAR),
                        draw.apply(Outcomes::acceptance)),
                new Chart(
                        "Expected test time of " + value.title().text(),
                        "",
                        x,
                        new Chart.Axis("expected time", value.unit(), Chart.Scale.LINEAR),
                        draw.apply(Outcomes::expectedTime)));
    }
}
