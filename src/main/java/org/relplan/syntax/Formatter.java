package org.relplan.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Source;
import org.relplan.syntax.Lexeme.Kind;

/**
 * Lays out a script. It changes only space: tokens, comments and line breaks stay as the user wrote them.
 *
 * @param verbs the names that start queries, which alone keep a space before a parenthesis
 * @param width the columns that a text takes on a screen
 */
public record Formatter(Collection<String> verbs, ToIntFunction<String> width) {
    private static final String INDENT = "  ";
    private static final String BEFORE_COMMENT = "  ";

    /** A longer cell or line sticks out, and does not push all its neighbours aside. */
    private static final int WIDEST_CELL = 40;

    private static final int WIDEST_CODE = 100;

    /** One line. A row of data has a part for each cell, and any other line has one part or none. */
    private record Line(int level, List<String> parts, boolean isRow, String comment) {}

    /** An open bracket, with the level of the line that will close it. */
    private record Bracket(boolean isBrace, int level) {}

    /** The text of a script that has no syntax error, laid out. */
    public String format(String script) {
        List<Line> lines = lines(script);
        List<String> code = new ArrayList<>(lines.size());
        for (int from = 0, to; from < lines.size(); from = to) {
            to = from + 1;
            while (lines.get(from).isRow
                    && to < lines.size()
                    && (lines.get(to).isRow || lines.get(to).parts.isEmpty())) {
                to++;
            }
            alignCells(lines.subList(from, to), code);
        }
        String text = withComments(lines, code).strip();
        return text.isEmpty() ? "" : text + "\n";
    }

    private List<Line> lines(String script) {
        Source source = new Source("", script);
        List<List<Lexeme>> byLine = new ArrayList<>();
        for (Lexeme lexeme : Lexeme.allOf(script)) {
            while (byLine.size() < source.lineOf(lexeme.start())) {
                byLine.add(new ArrayList<>());
            }
            byLine.get(byLine.size() - 1).add(lexeme);
        }
        List<Line> lines = new ArrayList<>(byLine.size());
        Deque<Bracket> open = new ArrayDeque<>();
        boolean continued = false;
        for (List<Lexeme> all : byLine) {
            List<Lexeme> code = new ArrayList<>(all);
            boolean ended = !code.isEmpty() && last(code).is("\n");
            if (ended) {
                code.remove(code.size() - 1);
            }
            boolean commented = !code.isEmpty() && last(code).kind() == Kind.COMMENT;
            String comment = commented ? code.remove(code.size() - 1).text().stripTrailing() : "";
            int level = level(code, open.peek(), continued);
            lines.add(line(level, code, comment));
            for (Lexeme lexeme : code) {
                if (lexeme.kind() == Kind.OPEN) {
                    open.push(new Bracket(lexeme.is("{"), lexeme.is("{") ? 0 : level));
                } else if (lexeme.kind() == Kind.CLOSE) {
                    // What opens after a bracket from an earlier line closes lines up with that line.
                    level = Math.min(level, open.pop().level);
                }
            }
            continued = !ended;
        }
        return lines;
    }

    private static Lexeme last(List<Lexeme> lexemes) {
        return lexemes.get(lexemes.size() - 1);
    }

    private static int level(List<Lexeme> code, @Nullable Bracket inner, boolean continued) {
        if (inner == null) {
            return continued ? 1 : 0;
        } else if (!code.isEmpty() && code.get(0).kind() == Kind.CLOSE) {
            return inner.level;
        }
        return inner.level + (inner.isBrace && continued ? 2 : 1);
    }

    private Line line(int level, List<Lexeme> code, String comment) {
        boolean isRow = !code.isEmpty() && code.stream().allMatch(part -> part.kind() == Kind.CELL || part.is(","));
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        for (int at = 0; at < code.size(); at++) {
            Lexeme next = code.get(at);
            part.append(!part.isEmpty() && spaced(code.get(at - 1), next) ? " " : "")
                    .append(next.text());
            if (at == code.size() - 1 || (isRow && next.is(","))) {
                parts.add(part.toString());
                part.setLength(0);
            }
        }
        return new Line(level, parts, isRow, comment);
    }

    private boolean spaced(Lexeme before, Lexeme next) {
        if (next.is(",")) {
            return before.is(",") || before.is("{") || before.is(";");
        } else if (next.is("(") && before.kind() == Kind.NAME) {
            return verbs.contains(before.text());
        } else if (next.is("[") && before.endsValue()) {
            return false;
        } else if (next.is("%")) {
            return before.is("in");
        }
        return !(bindsBothSides(before)
                || bindsBothSides(next)
                || before.kind() == Kind.SIGN
                || before.is("(")
                || before.is("[")
                || next.is(")")
                || next.is("]")
                || next.is(";")
                || (before.is("{") && next.is("}")));
    }

    private static boolean bindsBothSides(Lexeme lexeme) {
        return lexeme.is(".") || lexeme.is("..") || lexeme.is("^");
    }

    private void alignCells(List<Line> rows, List<String> code) {
        List<Integer> widths = new ArrayList<>();
        for (Line row : rows) {
            for (int at = 0; at < row.parts.size(); at++) {
                if (at == widths.size()) {
                    widths.add(0);
                }
                String cell = row.parts.get(at);
                int needed = width.applyAsInt(cell);
                if (needed <= WIDEST_CELL && cell.endsWith(",")) {
                    widths.set(at, Math.max(widths.get(at), needed));
                }
            }
        }
        for (Line row : rows) {
            StringBuilder text = new StringBuilder(row.parts.isEmpty() ? "" : INDENT.repeat(row.level));
            for (int at = 0; at < row.parts.size(); at++) {
                String cell = row.parts.get(at);
                text.append(at == row.parts.size() - 1 ? cell : padded(cell, widths.get(at)) + " ");
            }
            code.add(text.toString());
        }
    }

    /** Joins the lines. The comments that end neighbouring lines of one level start in one column. */
    private String withComments(List<Line> lines, List<String> code) {
        StringBuilder text = new StringBuilder();
        int column = 0;
        int runEnd = 0;
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (!endsInComment(line)) {
                text.append(line.comment.isEmpty() ? code.get(at) : INDENT.repeat(line.level) + line.comment);
            } else {
                if (at >= runEnd) {
                    column = 0;
                    for (runEnd = at; runEnd < lines.size() && alignsWith(line, lines.get(runEnd)); runEnd++) {
                        int needed = width.applyAsInt(code.get(runEnd));
                        column = needed > WIDEST_CODE ? column : Math.max(column, needed);
                    }
                }
                text.append(padded(code.get(at), column)).append(BEFORE_COMMENT).append(line.comment);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static boolean endsInComment(Line line) {
        return !line.parts.isEmpty() && !line.comment.isEmpty();
    }

    private static boolean alignsWith(Line first, Line other) {
        return endsInComment(other) && other.level == first.level;
    }

    private String padded(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - width.applyAsInt(text)));
    }
}
