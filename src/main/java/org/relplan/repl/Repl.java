package org.relplan.repl;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.relplan.render.Version;

/** Reads inputs at a prompt and hands each to a workspace, where Ctrl-C can stop it. */
public final class Repl {
    private static final String PROMPT = "> ";

    /** JLine logs, with a stack trace, what it then does without: a history file, or a native terminal. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    static {
        JLINE_LOG.setLevel(Level.OFF);
    }

    private final Terminal terminal;
    private final Screen screen;
    private final Workspace workspace;
    private final LineReader reader;
    private @Nullable Thread working;

    Repl(Terminal terminal, Screen screen, Workspace workspace, Path history) {
        this.terminal = terminal;
        this.screen = screen;
        this.workspace = workspace;
        this.reader = LineEditor.on(terminal, workspace, history, screen.colour());
    }

    /** Runs on the process's terminal until the user leaves. Files are written beneath {@code out}, if it is given. */
    public static void start(Screen screen, @Nullable Path out) {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            if (terminal instanceof DumbTerminal) {
                // Only JLine's other terminals listen for signals themselves.
                Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
            }
            Workspace workspace = new Workspace(Path.of(""), out, screen.bar());
            new Repl(terminal, screen, workspace, Path.of(home(), ".relplan_history")).run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String home() {
        return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    }

    void run() {
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
        screen.fitting(terminal.getWidth())
                .say("Relplan " + Version.number() + ". Type :help for help, and Ctrl-D to leave.");
        while (workspace.isOpen()) {
            try {
                work(reader.readLine(PROMPT));
            } catch (UserInterruptException dropped) {
                endLine();
            } catch (EndOfFileException | IOError left) {
                endLine();
                return;
            }
        }
    }

    /** On any other terminal, JLine does this itself. */
    private void endLine() {
        if (LineEditor.isDumb(terminal)) {
            terminal.writer().println();
            terminal.flush();
        }
    }

    private void work(String input) {
        Screen fitted = screen.fitting(terminal.getWidth());
        setWorking(Thread.currentThread());
        try {
            screen.bar().during(() -> workspace.take(input, fitted));
        } finally {
            setWorking(null);
            Thread.interrupted();
        }
    }

    private synchronized void setWorking(@Nullable Thread thread) {
        working = thread;
    }

    private synchronized void interrupt() {
        if (working != null) {
            working.interrupt();
        }
    }
}
