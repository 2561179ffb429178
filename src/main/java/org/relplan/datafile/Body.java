package org.relplan.datafile;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.DataCode;
import org.relplan.diagnostic.Diagnostic;
import org.relplan.diagnostic.Limit;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Span;
import org.relplan.diagnostic.Words;

/** One pass over the rows below the header, which sorts their cells into columns. */
final class Body {
    private final Places places;
    private final ColumnCells[] columns;
    private final RowNumbers rows = new RowNumbers();
    private final int firstRow;
    private final int lastRow;
    private final boolean lives;
    private int size;
    private int comments;
    private @Nullable Sighting firstComment;
    private @Nullable Sighting firstNote;
    private @Nullable Sighting firstWordy;

    private Body(RowSource source, List<Field> fields, int firstRow, int lastRow, boolean decimalComma) {
        this.places = source.places();
        this.firstRow = firstRow;
        this.lastRow = lastRow;
        this.columns = new ColumnCells[fields.size()];
        NumberScanner scanner = new NumberScanner(decimalComma);
        // Exact for a file with no blank rows above its data, whose columns then need no second copy.
        int capacity = Math.max(1, Math.min(source.expectedRows(), lastRow) - firstRow + 1);
        Limit.CELLS.check((double) capacity * columns.length);
        boolean usual = false;
        for (int i = 0; i < columns.length; i++) {
            columns[i] = new ColumnCells(fields.get(i), scanner, capacity);
            usual |= fields.get(i).heading().isUsual();
        }
        this.lives = usual;
    }

    static Body read(RowSource source, List<Field> fields, int firstRow, int lastRow, boolean decimalComma) {
        Body body = new Body(source, fields, firstRow, lastRow, decimalComma);
        source.scan(body::take);
        return body;
    }

    private boolean take(Row row) {
        int number = row.number();
        int width = row.width();
        if (number < firstRow
                || number > lastRow
                || ((width == 0 || row.chars()[0] < '0' || width > columns.length || row.chars()[0] > '9')
                        && skips(row))) {
            return number < lastRow;
        }
        boolean numbers = false;
        for (int cell = 0; cell < width; cell++) {
            if (row.start(cell) < row.end(cell)) {
                numbers |= columns[cell].add(row, cell, size);
            }
        }
        if (!numbers && width > 0) {
            noteWords(row);
        }
        rows.add(size++, number);
        if (size % 4096 == 0) {
            Limit.ROWS.check(size);
            Limit.CELLS.check((double) size * columns.length);
        }
        return number < lastRow;
    }

    /** Whether a row holds no data. One that has more cells than the header is refused. */
    private boolean skips(Row row) {
        if (row.width() == 0) {
            // A saved table of one column writes an empty cell as a pair of quotes.
            return columns.length > 1 || row.size() != 1 || row.form(0) != Row.Form.QUOTED;
        } else if (StrayRows.isRule(row)) {
            return true;
        } else if (StrayRows.isComment(row)) {
            firstComment = comments++ == 0 ? Sighting.of(row) : firstComment;
            return true;
        } else if (row.width() > columns.length) {
            throw tooLong(row);
        }
        return false;
    }

    private void noteWords(Row row) {
        if (firstWordy == null) {
            firstWordy = Sighting.of(row);
        }
        boolean alone = row.start(row.width() - 1) == 0 && columns.length > 1;
        if (firstNote == null && alone && (lives || row.size() < columns.length) && row.chars()[0] != '\'') {
            firstNote = Sighting.of(row);
        }
    }

    private Problem tooLong(Row row) {
        Limit.COLUMNS.check(row.width());
        return places.at(
                row.number(),
                columns.length,
                new Problem(
                        DataCode.RAGGED_ROW,
                        Words.capital(places.row(row.number())) + " has " + row.width() + " cells, but the header has "
                                + columns.length + ": "
                                + Places.quote(Sighting.of(row).text()) + ".",
                        places.isInline()
                                ? "Write numbers without commas, and put text that has a comma in quotes."
                                : "Give each column a header, and put quotes round a cell that has the separator in"
                                        + " it. If the row is a note, end the data with last-row = "
                                        + (row.number() - 1) + "."));
    }

    /** Refuses the first row that is a total or a note, or that has text where a number belongs. */
    void refuseStrays() {
        Sighting bad = null;
        Heading badHeading = null;
        boolean anyNumbers = false;
        for (ColumnCells column : columns) {
            boolean numeric = column.isNumeric();
            anyNumbers |= numeric && !column.isEmpty();
            Sighting text = numeric ? column.firstText() : null;
            if (text != null && (bad == null || text.row() < bad.row())) {
                bad = text;
                badHeading = column.field().heading();
            }
        }
        int before = bad == null ? Integer.MAX_VALUE : bad.row();
        Sighting total = anyNumbers ? firstTotal() : null;
        if (total != null && total.row() <= before) {
            throw StrayRows.problem(places, total, "a total or an average");
        } else if (anyNumbers && firstNote != null && firstNote.row() <= before && !isMistyped(firstNote)) {
            throw StrayRows.problem(places, firstNote, "a note");
        } else if (bad != null && badHeading != null) {
            throw badCell(bad, badHeading);
        }
    }

    private static boolean isMistyped(Sighting row) {
        return Character.isDigit(row.text().charAt(0)) && !row.text().contains(" ");
    }

    /** A label such as "Total" in the first column of text, or among numbers. */
    private @Nullable Sighting firstTotal() {
        Sighting first = null;
        boolean leading = true;
        for (ColumnCells column : columns) {
            if (!column.field().text() || column.field().heading().index() == 0) {
                for (Sighting text : leading || column.isNumeric() ? column.texts() : List.<Sighting>of()) {
                    if (StrayRows.isTotal(text.text()) && (first == null || text.row() < first.row())) {
                        first = text;
                    }
                }
            }
            leading &= column.isEmpty();
        }
        return first;
    }

    private Problem badCell(Sighting cell, Heading heading) {
        String text = cell.text();
        String remedy = "Correct the cell.";
        if (text.endsWith("+") || text.startsWith(">")) {
            remedy = "For a unit that is still running, write its time alone, and suspended in a status column.";
        } else if (firstWordy != null && firstWordy.row() == cell.row() && !places.isInline()) {
            remedy = cell.row() == rows.of(0)
                    ? "Correct the cell. If this row is the header, write with header-row = " + cell.row()
                            + "; if the data start below it, with first-row = " + (cell.row() + 1) + "."
                    : "Correct the cell. If the data end above it, write with last-row = " + (cell.row() - 1) + ".";
        } else if (!heading.isNumeric()) {
            remedy = "Correct the cell. If the column holds labels, write with text = " + Places.quote(heading.text())
                    + ".";
        }
        return places.at(
                cell.row(),
                heading.index(),
                new Problem(DataCode.BAD_CELL, places.has(cell, heading) + ", which is not a number.", remedy));
    }

    /** Names the comments among the data, since one may be a unit that somebody set aside. */
    void warnOfComments(Span span, Consumer<Diagnostic> warnings) {
        if (firstComment != null && firstComment.row() > (size == 0 ? 0 : rows.of(0) - 1)) {
            warnings.accept(Diagnostic.warning(
                    DataCode.STRAY_ROW,
                    Words.capital(places.row(firstComment.row())) + " is left out as a comment"
                            + (comments > 1 ? ", with " + Words.count(comments - 1, "other") : "") + ": "
                            + Places.quote(firstComment.text()) + ".",
                    "If it is data, take its # away. If not, move it above the header.",
                    span));
        }
    }

    List<ColumnCells> columns() {
        return List.of(columns);
    }

    int size() {
        return size;
    }

    RowNumbers rows() {
        return rows;
    }
}
