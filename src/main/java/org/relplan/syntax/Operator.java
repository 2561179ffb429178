package org.relplan.syntax;

/** The operators of the language. */
public enum Operator {
    POWER("^"),
    TIMES("*"),
    DIVIDE("/"),
    PLUS("+"),
    MINUS("-"),
    RANGE(".."),
    IN("in"),
    EQUAL("=="),
    UNEQUAL("!="),
    AT_MOST("<="),
    AT_LEAST(">="),
    BELOW("<"),
    ABOVE(">"),
    NOT("not"),
    AND("and"),
    OR("or"),
    WHERE("where");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean compares() {
        return compareTo(EQUAL) >= 0 && compareTo(ABOVE) <= 0;
    }
}
