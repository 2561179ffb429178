package org.relplan.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.relplan.diagnostic.Diagnostic;
import org.relplan.render.DiagnosticText;
import org.relplan.render.Style;
import org.relplan.value.Numerals;

/**
 * The command's standard streams, and which of them are terminals.
 *
 * @param colourAllowed false where the environment asks for no colour
 * @param terminalWidth the columns of the terminal, if there is one
 */
public record Streams(
        InputStream in,
        PrintStream out,
        PrintStream err,
        Set<Channel> terminals,
        boolean colourAllowed,
        int terminalWidth) {
    private static final int NARROWEST = 40;

    /** One of the standard streams. */
    public enum Channel {
        IN,
        OUT,
        ERR
    }

    /** Java cannot tell which streams are terminals, or how wide, so the launcher says. Without it, all or none are. */
    static Streams ofProcess() {
        String told = System.getProperty("relplan.terminals");
        Set<Channel> terminals = new HashSet<>();
        for (Channel channel : Channel.values()) {
            if (told == null ? hasConsole() : told.contains(channel.name())) {
                terminals.add(channel);
            }
        }
        String noColour = System.getenv("NO_COLOR");
        boolean colour = (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
        int width = Integer.getInteger("relplan.columns", 0);
        return new Streams(
                System.in,
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                terminals,
                colour,
                width < NARROWEST ? 80 : width);
    }

    @SuppressWarnings("SystemConsoleNull") // The property makes Java 22 to 24 answer as other releases do.
    private static boolean hasConsole() {
        System.setProperty("jdk.console", "java.base");
        return System.console() != null;
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), false, StandardCharsets.UTF_8);
    }

    boolean isTerminal(Channel channel) {
        return terminals.contains(channel);
    }

    Style style(Channel channel, int digits) {
        boolean terminal = isTerminal(channel);
        return new Style(
                digits,
                terminal ? Math.min(terminalWidth, Style.PAGE_WIDTH) : Style.PAGE_WIDTH,
                terminal && colourAllowed);
    }

    void print(String line) {
        out.print(line);
        out.print('\n');
    }

    /** Writes a diagnostic, after any results that came before it. */
    void complain(Diagnostic diagnostic) {
        out.flush();
        for (String line : DiagnosticText.of(diagnostic, style(Channel.ERR, Numerals.USUAL_DIGITS))) {
            err.print(line + "\n");
        }
        err.flush();
    }
}
