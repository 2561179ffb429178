package org.relplan.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Span;
import org.relplan.syntax.Expr.Binding;
import org.relplan.syntax.Expr.Name;
import org.relplan.syntax.Expr.TextLiteral;

/** One statement of a script. */
public sealed interface Statement {
    Span span();

    /** A statement that binds a name. */
    sealed interface Naming extends Statement {
        Name name();
    }

    /** Neighbouring {@code ##} lines, without their marks. */
    record Prose(String text, Span span) implements Statement {}

    /** An expression or a query on its own. */
    record Print(Expr value, Span span) implements Statement {}

    /** {@code let name = value}. */
    record Let(Name name, Expr value, Span span) implements Naming {}

    /** {@code require condition [within tolerance [relative]] [as label]}; {@code claim} is all but the label. */
    record Require(
            Expr condition,
            @Nullable Expr tolerance,
            boolean relative,
            @Nullable TextLiteral label,
            Span claim,
            Span span)
            implements Statement {}

    /** A plan's settings and rules. */
    record Plan(Name name, List<Binding> settings, List<Expr.Rule> rules, Span span) implements Naming {}

    /** A model's unknowns, and its distribution and formulas. */
    record Model(Name name, List<Binding> unknowns, List<Binding> settings, Span span) implements Naming {}

    /** A data set written out in the script, its header first. */
    record InlineData(Name name, List<Binding> options, List<List<TextLiteral>> rows, Span span) implements Naming {}

    /** A data set read from a file. */
    record FileData(Name name, TextLiteral file, List<Binding> options, List<ColumnLine> columns, Span span)
            implements Naming {}

    /** {@code plot value [as file]}. */
    record Plot(Expr value, @Nullable TextLiteral file, Span span) implements Statement {}

    /** {@code save value as file}. */
    record Save(Expr value, TextLiteral file, Span span) implements Statement {}

    /** {@code include file}. */
    record Include(TextLiteral file, Span span) implements Statement {}

    /** One line of the block after a data file. */
    record ColumnLine(
            Name name,
            Expr.@Nullable UnitName unit,
            @Nullable TextLiteral header,
            List<Binding> options,
            Span span) {}
}
