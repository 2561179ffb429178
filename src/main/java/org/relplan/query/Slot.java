package org.relplan.query;

/** Where in a query an input is written. */
public enum Slot {
    /**
     * Straight after the verb, the query's own words, each perhaps with a column in parentheses and joined by +, as in
     * {@code weibull arrhenius(temperature) + linear}. Each arrives as an argument named by its word, whose value is
     * the column's name as text, or empty text.
     */
    TERMS(""),
    /** Straight after the verb, a value. */
    SUBJECT(""),
    OF("of"),
    TO("to"),
    AT("at"),
    ON("on"),
    AGAINST("against"),
    /** After {@code with}. */
    OPTION("with");

    private final String keyword;

    Slot(String keyword) {
        this.keyword = keyword;
    }

    public String keyword() {
        return keyword;
    }
}
