package org.relplan.query;

/** Which confidence limits are asked for. */
public enum Sides {
    BOTH("two-sided"),
    LOWER("one-sided lower"),
    UPPER("one-sided upper");

    private final String description;

    Sides(String description) {
        this.description = description;
    }

    /** The chance of missing that each limit given is allowed. */
    public double tail(double confidence) {
        return this == BOTH ? (1 - confidence) / 2 : 1 - confidence;
    }

    public boolean hasLower() {
        return this != UPPER;
    }

    public boolean hasUpper() {
        return this != LOWER;
    }

    public String description() {
        return description;
    }
}
