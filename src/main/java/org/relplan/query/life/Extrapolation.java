package org.relplan.query.life;

import java.util.ArrayList;
import java.util.List;
import org.relplan.core.life.Fit;
import org.relplan.value.Numerals;
import org.relplan.value.Quantity;

/** Says how far some stresses lie outside those tested. */
final class Extrapolation {
    private static final int DIGITS = 3;

    private Extrapolation() {}

    /** A sentence for each stress outside its tested range, which ends with what that does to life. */
    static List<String> of(FittedTest test, StressSetting setting) {
        double[] asked = setting.numbers();
        List<String> notes = new ArrayList<>();
        for (int index = 0; index < asked.length; index++) {
            double[] tested = test.levels().numbers().values(index);
            double least = tested[0];
            double most = tested[0];
            for (double value : tested) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            double[] edge = asked.clone();
            edge[index] = Math.max(least, Math.min(most, asked[index]));
            if (Math.abs(asked[index] - edge[index]) > 1e-12 * Math.abs(edge[index])) {
                Quantity given = setting.values().get(index);
                Stress stress = setting.stresses().get(index);
                Quantity nearest = stress.reading(edge[index]).in(given.unit());
                Quantity gap = new Quantity(Math.abs(given.value() - nearest.value()), given.unit());
                notes.add("Extrapolated: " + given.show() + " is " + gap.show()
                        + (asked[index] < least ? " below the lowest " : " above the highest ") + stress.name()
                        + " tested, " + nearest.show() + effect(test.fit(), asked, edge));
            }
        }
        return notes;
    }

    private static String effect(Fit fit, double[] asked, double[] edge) {
        double here = fit.at(fit.model().location(asked)).value();
        double there = fit.at(fit.model().location(edge)).value();
        double ratio = fit.model().distribution().isLogarithmic() ? Math.exp(here - there) : here / there;
        return ratio > 0 && Double.isFinite(ratio)
                ? ". That step multiplies life by " + Numerals.of(ratio, DIGITS) + "."
                : ".";
    }
}
