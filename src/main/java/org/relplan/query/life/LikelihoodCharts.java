package org.relplan.query.life;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relplan.core.life.limits.Region;
import org.relplan.value.Block;
import org.relplan.value.Chart;
import org.relplan.value.NumberList;
import org.relplan.value.Numerals;
import org.relplan.value.Quantity;
import org.relplan.value.RecordValue;
import org.relplan.value.Table;
import org.relplan.value.Truth;
import org.relplan.value.Unit;

/** Draws a profile likelihood and a joint region. */
final class LikelihoodCharts {
    private LikelihoodCharts() {}

    /** The profile beside its normal approximation, from the record's own fields. */
    static Chart profile(ProfileValue profile, String subject) {
        Table curve = (Table) profile.field("curve").orElseThrow();
        NumberList values = column(curve, 0);
        Quantity level = figure(profile, "plausibility");
        Quantity lower = figure(profile, "lower");
        Quantity upper = figure(profile, "upper");
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series(
                        "profile likelihood",
                        Chart.Mark.LINE,
                        0,
                        values.numbers(),
                        column(curve, 1).numbers()),
                new Chart.Series(
                        "normal approximation",
                        Chart.Mark.DASHED,
                        1,
                        values.numbers(),
                        column(curve, 2).numbers())));
        String label = "plausible at " + level.show();
        for (Chart.Mark mark : List.of(Chart.Mark.LINE, Chart.Mark.POINTS)) {
            new PointList()
                    .add(lower.value(), level.value())
                    .add(upper.value(), level.value())
                    .addTo(series, label, mark, Chart.NEUTRAL);
        }
        return new Chart(
                "Profile likelihood: " + subject,
                "The likeliest value is " + figure(profile, "estimate").show()
                        + ". The relative likelihood is at least " + level.show() + " from " + lower.show() + " to "
                        + upper.show() + ". " + String.join(" ", profile.captions()),
                Chart.Axis.suiting(subject, values.unit(), values.numbers()),
                new Chart.Axis("relative likelihood", Unit.PERCENT, Chart.Scale.LINEAR),
                series);
    }

    /** The edge of a region, its estimate, and the point tested if there is one. */
    static Chart region(
            RegionValue region,
            RegionValue.Axis first,
            RegionValue.Axis second,
            Region.Point estimate,
            Region.@Nullable Point tested) {
        Table boundary = (Table) region.field("boundary").orElseThrow();
        double[] x = column(boundary, 0).numbers();
        double[] y = column(boundary, 1).numbers();
        Quantity confidence = figure(region, "confidence");
        // Where a region is open, a line between the points found would close it.
        boolean closed = x.length > 1 && x[0] == x[x.length - 1] && y[0] == y[y.length - 1];
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series("edge of the region", closed ? Chart.Mark.LINE : Chart.Mark.POINTS, 0, x, y));
        new PointList().add(estimate.first(), estimate.second()).addTo(series, "estimate", Chart.Mark.POINTS, 1);
        if (tested != null) {
            String label = region.field("inside").orElseThrow() == Truth.TRUE ? "point, inside" : "point, outside";
            new PointList().add(tested.first(), tested.second()).addTo(series, label, Chart.Mark.HOLLOW_POINTS, 2);
        }
        return new Chart(
                ((Block.Title) region.view().get(0)).text().text(Numerals.USUAL_DIGITS),
                "The region holds the pairs whose" + " relative likelihood is at least "
                        + Quantity.percent(1 - confidence.value()).show() + ", with any other parameters at their best."
                        + (closed ? "" : " It never closes in some directions."),
                Chart.Axis.suiting(first.label(), first.unit(), x),
                Chart.Axis.suiting(second.label(), second.unit(), y),
                series);
    }

    private static NumberList column(Table table, int index) {
        return (NumberList) table.columns().get(index).cells();
    }

    private static Quantity figure(RecordValue record, String field) {
        return (Quantity) record.field(field).orElseThrow();
    }
}
