package org.relplan.core.life;

import java.util.Arrays;

/** Rows, each with its stress level, that are added one at a time. */
public final class RowBuffer implements Rows {
    private int size;
    private int[] levels = new int[32];
    private double[] cells = new double[3 * 32];

    public void add(int level, double lower, double upper, double count) {
        if (size == levels.length) {
            levels = Arrays.copyOf(levels, 2 * size);
            cells = Arrays.copyOf(cells, 6 * size);
        }
        levels[size] = level;
        cells[3 * size] = lower;
        cells[3 * size + 1] = upper;
        cells[3 * size + 2] = count;
        size++;
    }

    /** Adds exponential life as one row: the same likelihood comes of so many failures, each at their mean life. */
    public void addTotal(int level, double failures, double totalTime) {
        if (failures > 0) {
            add(level, totalTime / failures, totalTime / failures, failures);
        } else if (totalTime > 0) {
            add(level, totalTime, Double.POSITIVE_INFINITY, 1);
        }
    }

    public void clear() {
        size = 0;
    }

    /** The rows so far, sorted into so many levels. */
    public Observations observations(int levelCount) {
        return Observations.of(this, levels, levelCount);
    }

    public int level(int row) {
        return levels[row];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double lower(int row) {
        return cells[3 * row];
    }

    @Override
    public double upper(int row) {
        return cells[3 * row + 1];
    }

    @Override
    public double count(int row) {
        return cells[3 * row + 2];
    }
}
