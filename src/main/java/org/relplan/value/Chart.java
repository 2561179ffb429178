package org.relplan.value;

import java.util.List;

/**
 * What a plot shows, in the data's own terms. The renderers choose ranges, ticks, colours and layout.
 *
 * @param caption a sentence beneath the title, such as the confidence, sides and method of the limits drawn
 */
public record Chart(String title, String caption, Axis x, Axis y, List<Series> series) {

    /** How positions along an axis follow from values. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        LOG,
        /** Linear in one over the temperature in kelvin, with ticks in the axis's own unit. */
        RECIPROCAL_TEMPERATURE,
        /** Linear in −ln(1 − p) for a proportion p. */
        EXPONENTIAL_PAPER,
        /** Linear in ln(−ln(1 − p)). */
        WEIBULL_PAPER,
        /** Linear in the normal quantile of p. */
        NORMAL_PAPER,
        /** Linear in ln(p / (1 − p)). */
        LOGISTIC_PAPER
    }

    /** An axis. Values in {@link Unit#PERCENT} are proportions, and the ticks print as percentages. */
    public record Axis(String label, Unit unit, Scale scale) {}

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DASHED,
        POINTS,
        /** Open symbols, for censored or assumed values. */
        HOLLOW_POINTS
    }

    /**
     * Points or a path. A coordinate that is NaN or off its scale breaks the path.
     *
     * @param label its entry in the legend, or empty for none
     * @param group series of one group, counted from 0, share a colour and a symbol
     */
    public record Series(String label, Mark mark, int group, double[] x, double[] y) {}
}
