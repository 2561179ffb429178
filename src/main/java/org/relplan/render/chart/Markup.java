package org.relplan.render.chart;

/** Keeps text as text in HTML, SVG and XML. */
public final class Markup {
    private Markup() {}

    /**
     * Text that is safe between tags and in a quoted attribute. Control characters but for line feeds and tabs, and
     * those that reorder text, become the replacement character.
     */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(c == '\n' || c == '\t' || isPrintable(c) ? c : 0xFFFD);
            }
        });
        return safe.toString();
    }

    /** Whether a character cannot steer a terminal, reorder text or break XML. */
    static boolean isPrintable(int c) {
        boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return !Character.isISOControl(c)
                && !reorders
                && Character.getType(c) != Character.SURROGATE
                && (c & 0xFFFE) != 0xFFFE;
    }
}
