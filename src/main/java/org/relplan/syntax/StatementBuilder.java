package org.relplan.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Source;
import org.relplan.diagnostic.Span;
import org.relplan.syntax.antlr.RelplanParser;
import org.relplan.syntax.antlr.RelplanParserBaseVisitor;

/** Builds a statement from ANTLR's parse tree. */
final class StatementBuilder extends RelplanParserBaseVisitor<Statement> {
    private final Source source;
    private final ExprBuilder parts;
    private final Span whole;

    StatementBuilder(Span whole) {
        this.source = whole.source();
        this.parts = new ExprBuilder(source);
        this.whole = whole;
    }

    @Override
    public Statement visitLet(RelplanParser.LetContext let) {
        return new Statement.Let(parts.name(let.NAME()), parts.visit(let.phrase()), whole);
    }

    @Override
    public Statement visitRequire(RelplanParser.RequireContext require) {
        Expr tolerance = require.WITHIN() == null ? null : parts.visit(require.expr(1));
        boolean relative = require.RELATIVE() != null;
        Token last = relative
                ? require.RELATIVE().getSymbol()
                : require.expr(tolerance == null ? 0 : 1).getStop();
        Span claim = parts.span(require.expr(0).getStart(), last);
        return new Statement.Require(
                parts.visit(require.expr(0)), tolerance, relative, optional(require.TEXT()), claim, whole);
    }

    @Override
    public Statement visitPlan(RelplanParser.PlanContext plan) {
        List<RelplanParser.BindingContext> settings = new ArrayList<>();
        List<Expr.Rule> rules = new ArrayList<>();
        for (RelplanParser.PlanLineContext line : plan.planLine()) {
            if (line.binding() == null) {
                rules.add(parts.rule(line.boundary()));
            } else {
                settings.add(line.binding());
            }
        }
        return new Statement.Plan(parts.name(plan.NAME()), parts.bindings(settings), rules, whole);
    }

    @Override
    public Statement visitModel(RelplanParser.ModelContext model) {
        List<Expr.Binding> unknowns = new ArrayList<>();
        List<Expr.Binding> settings = new ArrayList<>();
        for (RelplanParser.ModelLineContext line : model.modelLine()) {
            (line.UNKNOWN() == null ? settings : unknowns).addAll(parts.bindings(line.binding()));
        }
        return new Statement.Model(parts.name(model.NAME()), unknowns, settings, whole);
    }

    @Override
    public Statement visitData(RelplanParser.DataContext data) {
        Expr.Name name = parts.name(data.NAME());
        RelplanParser.FileContext file = data.file();
        if (file == null) {
            return new Statement.InlineData(name, parts.settings(data.rows().settings()), rows(data.rows()), whole);
        }
        List<Statement.ColumnLine> columns = new ArrayList<>();
        for (RelplanParser.ColumnContext column : file.column()) {
            columns.add(new Statement.ColumnLine(
                    parts.name(column.NAME()),
                    parts.unit(column.unit(), column.PERCENT()),
                    optional(column.TEXT()),
                    parts.settings(column.settings()),
                    parts.span(column)));
        }
        return new Statement.FileData(name, parts.text(file.TEXT()), parts.settings(file.settings()), columns, whole);
    }

    private List<List<Expr.TextLiteral>> rows(RelplanParser.RowsContext block) {
        List<List<Expr.TextLiteral>> rows = new ArrayList<>();
        List<Expr.TextLiteral> row = new ArrayList<>();
        Token previous = block.OPEN_BRACE().getSymbol();
        for (ParseTree child : block.children.subList(block.settings() == null ? 1 : 2, block.getChildCount())) {
            Token token = ((TerminalNode) child).getSymbol();
            if (token.getType() != RelplanParser.CELL) {
                int end = previous.getStopIndex() + 1;
                row.add(cell(previous.getType() == RelplanParser.CELL ? previous.getStartIndex() : end, end));
                if (token.getType() != RelplanParser.COMMA) {
                    if (row.size() > 1 || !row.get(0).span().text().isEmpty()) {
                        rows.add(row);
                    }
                    row = new ArrayList<>();
                }
            }
            previous = token;
        }
        return rows;
    }

    /** The cell between two offsets, without the space around it or the quotes around the whole of it. */
    private Expr.TextLiteral cell(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(source.text().charAt(start))) {
            start++;
        }
        while (start < end && isSpace(source.text().charAt(end - 1))) {
            end--;
        }
        String text = source.text().substring(start, end);
        boolean quoted = text.length() > 1
                && Tokens.QUOTES.indexOf(text.charAt(0)) >= 0
                && Tokens.QUOTES.indexOf(text.charAt(text.length() - 1)) >= 0;
        return new Expr.TextLiteral(quoted ? Tokens.unquote(text) : text, new Span(source, start, end));
    }

    static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    @Override
    public Statement visitPlot(RelplanParser.PlotContext plot) {
        return new Statement.Plot(parts.visit(plot.phrase()), optional(plot.TEXT()), whole);
    }

    @Override
    public Statement visitSave(RelplanParser.SaveContext save) {
        return new Statement.Save(parts.visit(save.phrase()), parts.text(save.TEXT()), whole);
    }

    @Override
    public Statement visitInclude(RelplanParser.IncludeContext include) {
        return new Statement.Include(parts.text(include.TEXT()), whole);
    }

    @Override
    public Statement visitPrint(RelplanParser.PrintContext print) {
        return new Statement.Print(parts.visit(print.phrase()), whole);
    }

    private Expr.@Nullable TextLiteral optional(@Nullable TerminalNode text) {
        return text == null ? null : parts.text(text);
    }
}
