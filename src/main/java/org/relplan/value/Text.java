package org.relplan.value;

/** A piece of text. */
public record Text(String text) implements Value {
    /** Text in quotes, as a script writes it. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String unquote(String quoted) {
        return quoted.substring(1, quoted.length() - 1).replace("\\\"", "\"").replace("\\\\", "\\");
    }

    @Override
    public Type type() {
        return Type.TEXT;
    }

    @Override
    public String show(int digits) {
        return quote(text);
    }
}
