package org.relplan.diagnostic;

/** A stretch of a source, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
    public int line() {
        return source.lineOf(start);
    }

    /** The column, counted in characters from 1. */
    public int column() {
        return source.text().codePointCount(source.startOf(line()), start) + 1;
    }

    public String text() {
        return source.text().substring(start, end);
    }

    /** The text with its lines joined. */
    public String oneLine() {
        return Words.oneLine(text());
    }

    /** The text on one line and cut short, to quote in a message. */
    public String excerpt() {
        return Words.shorten(oneLine());
    }

    /** From this span's start to the other's end. */
    public Span through(Span last) {
        return new Span(source, start, last.end);
    }
}
