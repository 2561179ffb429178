package org.relplan.render.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Leaves out points that the eye would not miss. Coordinates run from 0 to 1, with NaN in x for a gap. */
final class Thinning {
    /** About half a pixel of the plot. */
    private static final double GRAIN = 1.0 / 1024;

    private Thinning() {}

    /** One point from each cell of the finest grid that leaves no more than so many, so that outliers stay. */
    static int[] points(double[] x, double[] y, int most) {
        int[] kept =
                IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i])).toArray();
        for (int cells = 256; kept.length > most; cells = cells * 3 / 4) {
            BitSet taken = new BitSet();
            int count = 0;
            for (int i : kept) {
                int cell = ((int) (x[i] * cells)) * (cells + 1) + (int) (y[i] * cells);
                if (!taken.get(cell)) {
                    taken.set(cell);
                    kept[count++] = i;
                }
            }
            kept = Arrays.copyOf(kept, count);
        }
        return kept;
    }

    /** The corners of a path that lie apart, and if those are too many, the ends and extremes of each run of them. */
    static int[] path(double[] x, double[] y, int most) {
        if (x.length <= most) {
            return IntStream.range(0, x.length).toArray();
        }
        int[] apart = new int[x.length];
        int count = 1;
        for (int i = 1; i < x.length; i++) {
            int last = apart[count - 1];
            boolean same = Double.isNaN(x[i])
                    ? Double.isNaN(x[last])
                    : Math.abs(x[i] - x[last]) < GRAIN && Math.abs(y[i] - y[last]) < GRAIN;
            if (!same || i == x.length - 1) {
                apart[count++] = i;
            }
        }
        int run = (int) (5L * count / most) + 1;
        BitSet kept = new BitSet();
        for (int from = 0; from < count; from += run) {
            int to = Math.min(count, from + run);
            int lowest = apart[from];
            int highest = lowest;
            int gap = lowest;
            for (int k = from; k < to; k++) {
                int i = apart[k];
                lowest = y[i] < y[lowest] ? i : lowest;
                highest = y[i] > y[highest] ? i : highest;
                gap = Double.isNaN(x[i]) ? i : gap;
            }
            for (int i : new int[] {apart[from], lowest, highest, gap, apart[to - 1]}) {
                kept.set(i);
            }
        }
        return kept.stream().toArray();
    }
}
