package org.relplan.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.relplan.diagnostic.Source;
import org.relplan.syntax.antlr.RelplanLexer;

/**
 * A token, for tools that work on a script's text and not its meaning. The text need not parse.
 *
 * @param start its offset in the script
 */
public record Lexeme(Kind kind, String text, int start) {
    /** The part that a token plays. */
    public enum Kind {
        /** A reserved word. */
        KEYWORD,
        /** A name whose neighbours show that it starts a query. */
        VERB,
        NAME,
        /** A name after a dot. */
        FIELD,
        /** A name or text after a number, a list, a group or {@code per}. */
        UNIT,
        NUMBER,
        TEXT,
        /** An operator that is not a word, or {@code =}, {@code %}, a comma or a dot. */
        SYMBOL,
        /** A plus or minus with no operand before it. */
        SIGN,
        OPEN,
        CLOSE,
        /** A semicolon, or a line's end that does not continue its statement. */
        END,
        COMMENT,
        /** A cell of an inline data set, without the space around it. */
        CELL,
        /** A character that starts no token, such as a quote that is never closed. */
        STRAY
    }

    /** The tokens of a script, in order. Only space lies between them. */
    public static List<Lexeme> allOf(String script) {
        List<Token> tokens = new ArrayList<>();
        Splitter.split(new Source("", script), tokens::add);
        List<Lexeme> lexemes = new ArrayList<>(tokens.size());
        Lexeme before = new Lexeme(Kind.END, "", 0);
        for (Token token : tokens) {
            Lexeme next = token.getType() == RelplanLexer.CELL
                    ? cell(token)
                    : new Lexeme(kind(token.getType(), before), token.getText(), token.getStartIndex());
            if (!next.text.isEmpty()) {
                lexemes.add(next);
                before = next.kind == Kind.COMMENT ? before : next;
            }
        }
        return lexemes;
    }

    private static Lexeme cell(Token token) {
        String text = token.getText();
        int from = 0;
        int to = text.length();
        while (from < to && StatementBuilder.isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && StatementBuilder.isSpace(text.charAt(to - 1))) {
            to--;
        }
        return new Lexeme(Kind.CELL, text.substring(from, to), token.getStartIndex() + from);
    }

    private static Kind kind(int type, Lexeme before) {
        if (Tokens.isReserved(type)) {
            return Kind.KEYWORD;
        } else if (Tokens.opens(type) || Tokens.closes(type)) {
            return Tokens.opens(type) ? Kind.OPEN : Kind.CLOSE;
        }
        return switch (type) {
            case RelplanLexer.VERB -> Kind.VERB;
            case RelplanLexer.NAME, RelplanLexer.WORD ->
                before.is(".") ? Kind.FIELD : before.takesUnit() ? Kind.UNIT : Kind.NAME;
            case RelplanLexer.TEXT -> before.takesUnit() ? Kind.UNIT : Kind.TEXT;
            case RelplanLexer.NUMBER -> Kind.NUMBER;
            case RelplanLexer.PLUS, RelplanLexer.MINUS -> before.endsValue() ? Kind.SYMBOL : Kind.SIGN;
            case RelplanLexer.END -> Kind.END;
            case RelplanLexer.COMMENT -> Kind.COMMENT;
            case RelplanLexer.STRAY -> Kind.STRAY;
            default -> Kind.SYMBOL;
        };
    }

    /** The offset just after it. */
    public int end() {
        return start + text.length();
    }

    /** Whether it is this reserved word, symbol or bracket. */
    public boolean is(String spelling) {
        return text.equals(spelling) && kind != Kind.FIELD && kind != Kind.CELL;
    }

    /** Whether a value can end with it. */
    public boolean endsValue() {
        return switch (kind) {
            case NAME, FIELD, UNIT, NUMBER, TEXT, CLOSE -> true;
            default -> is("%") || is("true") || is("false");
        };
    }

    /** Whether a name after it is a unit. */
    public boolean takesUnit() {
        return kind == Kind.NUMBER || is(")") || is("]") || is("per");
    }

    /** Whether it is a quote that nothing closes. */
    public boolean isOpenQuote() {
        return kind == Kind.STRAY && Tokens.QUOTES.contains(text);
    }
}
