package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relplan.cli.Cli;
import org.relplan.cli.Streams;

/** Runs the command inside the test's own JVM. */
public final class Scripts {
    /** Whether tests that compare with stored text should rewrite it instead: {@code mvn test -Dregenerate}. */
    public static final boolean REGENERATE = System.getProperty("regenerate") != null;

    private Scripts() {}

    /** What a command printed, and its exit status. */
    public record Outcome(int status, String out, String err) {}

    public static Outcome run(String script) {
        return command("-e", script);
    }

    /** Runs a script that must end with every requirement held. */
    public static Outcome passes(String script) {
        Outcome outcome = run(script);
        assertThat(outcome.status())
                .as(() -> script + "\n" + outcome.out() + outcome.err())
                .isZero();
        return outcome;
    }

    public static Outcome command(String... arguments) {
        return piped("", arguments);
    }

    public static Outcome piped(String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = launch(input, out, err, arguments);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a file, and gives both streams as a terminal would show them, with the file's folder left out of paths. */
    public static Outcome transcript(Path script, Path outFolder) {
        var both = new ByteArrayOutputStream();
        int status = launch("", both, both, "run", "--out", outFolder.toString(), script.toString());
        String text = both.toString(StandardCharsets.UTF_8).replace(script.getParent() + "/", "");
        return new Outcome(status, text.replace(outFolder.toString(), "OUT"), "");
    }

    private static int launch(String input, OutputStream out, OutputStream err, String... arguments) {
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        var streams = new Streams(
                in,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Set.of(),
                true,
                80);
        return Cli.run(List.of(arguments), streams);
    }

    /** The files beneath a folder whose names end so, in order. */
    public static List<Path> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Asserts that a file holds some text, or writes it there when regenerating. */
    public static void assertStored(Path file, String text) throws IOException {
        if (REGENERATE) {
            Files.writeString(file, text);
        }
        assertThat(text).as("%s; mvn test -Dregenerate rewrites it", file).isEqualTo(Files.readString(file));
    }
}
