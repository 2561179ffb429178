package org.relplan.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.relplan.core.numerics.Progress;
import org.relplan.interpreter.Event;
import org.relplan.interpreter.Script;
import org.relplan.interpreter.Session;
import org.relplan.render.DiagnosticText;
import org.relplan.render.Exports;
import org.relplan.render.Style;
import org.relplan.render.TextReport;
import org.relplan.syntax.Parser;

/** Reads statements at a prompt and runs them in one scope. */
public final class Repl {
    private Repl() {}

    public static void start(Style style, @Nullable Path out) {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser((line, cursor, context) -> {
                        if (context == org.jline.reader.Parser.ParseContext.ACCEPT_LINE && Parser.needsMore(line)) {
                            throw new EOFError(-1, -1, "");
                        }
                        return new DefaultParser().parse(line, cursor, context);
                    })
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".relplan_history"))
                    .build();
            Session session = new Session(new Session.Settings(new Exports(), Progress.NONE, out, true));
            while (true) {
                try {
                    TextReport report = new TextReport(terminal.writer()::println, style, false);
                    session.run(Script.of("<input>", reader.readLine("> ")), event -> {
                        report.accept(event);
                        if (event instanceof Event.Diagnosed diagnosed) {
                            DiagnosticText.of(diagnosed.diagnostic(), style).forEach(terminal.writer()::println);
                        }
                    });
                } catch (UserInterruptException dropped) {
                    // Ctrl-C drops the line.
                } catch (EndOfFileException left) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
