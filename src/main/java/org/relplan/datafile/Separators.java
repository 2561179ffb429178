package org.relplan.datafile;

import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Problem;

/** Finds what sets a text file's cells apart: the first candidate under which the rows match a header. */
final class Separators {
    /** Commas come last, as they also stand within numbers and sentences. */
    private static final String CANDIDATES = "\t;|,";

    private Separators() {}

    static RowSource rows(TextFile file, DataOptions options) {
        Character told = options.separator() != null ? options.separator() : declared(file.start());
        if (told != null && told != ' ') {
            return new DelimitedRows(file, told);
        }
        Problem badQuotes = null;
        for (char candidate : (told == null ? CANDIDATES : "").toCharArray()) {
            RowSource rows = new DelimitedRows(file, candidate);
            try {
                if (file.start().indexOf(candidate) >= 0 && fitsDelimited(Sample.of(rows, options), candidate)) {
                    return rows;
                }
            } catch (Problem problem) {
                badQuotes = problem;
            }
        }
        for (int gap = 2; gap >= 1; gap--) {
            Sample sample = Sample.of(new SpacedRows(file, gap, 0), options);
            if ((badQuotes == null || file.hasPaddedQuotes()) && fitsSpaced(sample, gap)) {
                return new SpacedRows(file, gap, sample.headerRow());
            }
        }
        if (told != null) {
            return new SpacedRows(file, 1, 0);
        } else if (badQuotes != null) {
            throw badQuotes;
        }
        return new DelimitedRows(file, DelimitedRows.NONE);
    }

    /** The separator that a first line such as {@code sep=;} names for Excel. */
    private static @Nullable Character declared(String start) {
        int at = start.startsWith("\"") ? 1 : 0;
        boolean named = start.regionMatches(true, at, "sep=", 0, 4) && start.length() > at + 4;
        return named && DataOptions.canSeparate(start.charAt(at + 4)) ? start.charAt(at + 4) : null;
    }

    private static boolean fitsDelimited(Sample sample, char separator) {
        Sample.Line top = sample.top();
        if (top == null
                || top.size() < 2
                || top.cell(0).endsWith(",")
                || top.cell(0).endsWith(";")) {
            return false;
        }
        int split = 0;
        boolean uneven = false;
        for (Sample.Line line : sample.body()) {
            split += line.size() > 1 ? 1 : 0;
            uneven |= line.size() != top.size();
        }
        if (separator == '\t'
                && uneven
                && top.cells().lastIndexOf("") > 0
                && !top.cell(0).isEmpty()) {
            // Runs of tabs that line the columns up count as spaces.
            return false;
        } else if (top.size() == 2 && UnitText.known(top.cell(1)).isPresent()) {
            // Under "Time, h" the line 1,5 is one number, and a line without the separator shows it.
            return 4 * split > 3 * sample.body().size() || sample.body().isEmpty();
        }
        return split > 0 || sample.body().isEmpty() || sample.usualNames(top) > 1;
    }

    private static boolean fitsSpaced(Sample sample, int gap) {
        Sample.Line top = sample.top();
        if (top == null || top.size() < 2) {
            return false;
        }
        int equal = 0;
        int longer = 0;
        for (Sample.Line line : sample.body()) {
            // Under "Run time" the line 12 h is one cell.
            String last = line.cell(line.size() - 1);
            boolean unit = gap == 1 && UnitText.known(last).isPresent() && !StatusWords.isWord(last);
            equal += line.size() == top.size() && !unit ? 1 : 0;
            longer += line.size() > top.size() ? 1 : 0;
        }
        return equal > longer || (gap == 1 && longer > 0 && sample.usualNames(top) > 1);
    }
}
