package org.relplan.diagnostic;

import java.util.Arrays;

/** The text of a script, under the name by which messages refer to it. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** Takes text whose lines end in a line feed. */
    public Source(String name, String text) {
        this.name = name;
        this.text = text;
        int[] starts = new int[16];
        int lines = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (lines == starts.length) {
                starts = Arrays.copyOf(starts, 2 * lines);
            }
            starts[lines++] = at + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line, counted from 1, that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset at which a line starts. */
    public int startOf(int line) {
        return lineStarts[line - 1];
    }

    /** A line's text, without its end. */
    public String line(int line) {
        return text.substring(startOf(line), line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }
}
