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
    private int lastWithNumbers;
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
        if (number < firstRow || number > lastRow || skips(row)) {
            return number < lastRow;
        }
        boolean numbers = false;
        for (int cell = 0; cell < width; cell++) {
            if (row.start(cell) < row.end(cell)) {
                numbers |= columns[cell].add(row, cell, size);
            }
        }
        if (numbers) {
            lastWithNumbers = number;
        } else if (width > 0) {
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
                                : "Give each column a header, and put quotes round a cell that has the separator in it."
                                        + (Character.isDigit(row.chars()[0])
                                                ? ""
                                                : " If the data end above this row, write with last-row = "
                                                        + (row.number() - 1) + ".")));
    }

    /** Refuses the first row that is a total or a note, or that has text where a number belongs. */
    void refuseStrays() {
        Sighting bad = null;
        ColumnCells badColumn = null;
        boolean anyNumbers = false;
        for (ColumnCells column : columns) {
            boolean numeric = column.isNumeric();
            anyNumbers |= numeric && !column.isEmpty();
            Sighting text = numeric ? column.firstText() : null;
            if (text != null && (bad == null || text.row() < bad.row())) {
                bad = text;
                badColumn = column;
            }
        }
        int before = bad == null ? Integer.MAX_VALUE : bad.row();
        Sighting total = anyNumbers ? firstTotal() : null;
        if (total != null && total.row() <= before) {
            throw stray(total, "a total or an average", total.row() >= lastWithNumbers);
        } else if (anyNumbers && firstNote != null && firstNote.row() <= before && !isMistyped(firstNote)) {
            throw stray(firstNote, "a note", firstNote.row() > lastWithNumbers);
        } else if (bad != null && badColumn != null) {
            throw badCell(bad, badColumn);
        }
    }

    private Problem stray(Sighting row, String seemsToBe, boolean atEnd) {
        String remedy = atEnd
                ? "Delete the row, or end the data above it: with last-row = " + (row.row() - 1) + "."
                : "Delete the row, or start it with # and a space.";
        return places.at(
                row.row(),
                0,
                new Problem(
                        DataCode.STRAY_ROW,
                        Words.capital(places.row(row.row())) + " looks like " + seemsToBe + ", not data: "
                                + Places.quote(row.text()) + ".",
                        places.isInline() ? "Delete the line, or start it with #." : remedy));
    }

    private static boolean isMistyped(Sighting row) {
        return Character.isDigit(row.text().charAt(0)) && !row.text().contains(" ");
    }

    /** A label such as "Total" in the first filled column, among numbers, or new in the last row. */
    private @Nullable Sighting firstTotal() {
        Sighting first = null;
        boolean leading = true;
        for (ColumnCells column : columns) {
            boolean anywhere = leading || column.isNumeric();
            for (Sighting text : column.field().text() ? List.<Sighting>of() : column.texts()) {
                boolean earlier = first == null || text.row() < first.row();
                if (earlier && (anywhere || text.row() == lastWithNumbers) && StrayRows.isTotal(text.text())) {
                    first = text;
                }
            }
            leading &= column.isEmpty();
        }
        return first;
    }

    private Problem badCell(Sighting cell, ColumnCells column) {
        Heading heading = column.field().heading();
        if (cell.text().startsWith(Row.UNCALCULATED)) {
            return new Problem(
                    DataCode.DAMAGED_WORKBOOK,
                    places.has(new Sighting(cell.row(), cell.text().substring(Row.UNCALCULATED.length())), heading)
                            + ", a formula whose value was never worked out.",
                    "Open the workbook in a spreadsheet and save it.");
        }
        return places.at(
                cell.row(),
                heading.index(),
                new Problem(
                        DataCode.BAD_CELL,
                        places.has(cell, heading) + ", which is not a number.",
                        remedy(cell, column)));
    }

    private String remedy(Sighting cell, ColumnCells column) {
        Heading heading = column.field().heading();
        boolean wordy = firstWordy != null
                && firstWordy.row() == cell.row()
                && !Character.isDigit(cell.text().charAt(0));
        if (cell.text().endsWith("+") || cell.text().startsWith(">")) {
            return "For a unit that is still running, write its time alone, and suspended in a status column.";
        } else if (cell.text().equals(heading.text())) {
            return "The header is repeated here. Delete the row.";
        } else if (places.isInline()) {
            return "Write a number, with a decimal point if it needs one.";
        } else if (!column.hasNumbers() && size > 1) {
            return "If the numbers are in another column, name it in a block after the file: { " + heading.name()
                    + " from \"HEADER\" }.";
        } else if (wordy && cell.row() == rows.of(0)) {
            return "Correct the cell. If this row is the header, write with header-row = " + cell.row()
                    + "; if the data start below it, with first-row = " + (cell.row() + 1) + ".";
        } else if (wordy && cell.row() > lastWithNumbers) {
            return "Correct the cell. If the data end above it, write with last-row = " + (cell.row() - 1) + ".";
        }
        return heading.isNumeric()
                ? "Correct the cell."
                : "Correct the cell. If the column holds labels, write with text = " + Places.quote(heading.text())
                        + ".";
    }

    /** Names the rows that are left out as comments, and any that a stray quote may have drawn into a cell. */
    void warnOfLostRows(Span span, Consumer<Diagnostic> warnings) {
        for (ColumnCells column : columns) {
            for (Sighting cell : column.texts()) {
                if (StrayRows.holdsRows(cell.text(), columns.length)) {
                    warnings.accept(Diagnostic.warning(
                            DataCode.BAD_QUOTES,
                            places.has(cell, column.field().heading()) + ", which runs over lines that look like rows.",
                            "If they are rows, take away the quote that opens the cell.",
                            span));
                    break;
                }
            }
        }
        if (firstComment != null) {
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
