package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each {@code plan} block of the README and the docs beside the examples. An {@code output} block straight after
 * it holds what it prints; without one, it must end in no error. A {@code repl} block holds inputs and what they print.
 */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "^```plan\n(.*?)^```\n(?:\\s*^```output\n(.*?)^```\n)?", Pattern.DOTALL | Pattern.MULTILINE);

    private static final Pattern EXCHANGE =
            Pattern.compile("^```repl\n(.*?)^```\n", Pattern.DOTALL | Pattern.MULTILINE);

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatThePageSays(@TempDir Path folder, @TempDir Path out) throws IOException {
        Path examples = Path.of("scripts/examples");
        for (Path file : Scripts.filesIn(examples.toString(), "")) {
            if (!file.equals(examples)) {
                Files.copy(file, folder.resolve(examples.relativize(file)));
            }
        }
        return Stream.concat(Stream.of(Path.of("README.md")), Scripts.filesIn("docs", ".md").stream())
                .map(page -> DynamicTest.dynamicTest(
                        page.toString(), () -> check(page, folder.resolve("example.plan"), out)));
    }

    private static void check(Path page, Path script, Path out) throws IOException {
        String text = Files.readString(page);
        StringBuilder current = new StringBuilder();
        int copied = 0;
        for (Matcher example = EXAMPLE.matcher(text); example.find(); ) {
            Files.writeString(script, example.group(1));
            Scripts.Outcome outcome = Scripts.transcript(script, out);
            if (example.group(2) == null) {
                assertThat(outcome.status())
                        .as("%s%n%s", example.group(1), outcome.out())
                        .isLessThan(2);
            } else {
                current.append(text, copied, example.start(2)).append(outcome.out());
                copied = example.end(2);
            }
        }
        Scripts.assertStored(page, current.append(text, copied, text.length()).toString());
        for (Matcher exchange = EXCHANGE.matcher(text); exchange.find(); ) {
            var typed = exchange.group(1).lines().collect(Collectors.partitioningBy(line -> line.startsWith("> ")));
            Files.write(
                    script,
                    typed.get(true).stream().map(line -> line.substring(2)).toList());
            assertThat(Scripts.transcript(script, out).out().lines()).isEqualTo(typed.get(false));
        }
    }
}
