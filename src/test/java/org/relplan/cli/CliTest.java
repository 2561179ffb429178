package org.relplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relplan.Scripts.command;
import static org.relplan.Scripts.piped;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relplan.Scripts;

class CliTest {
    private static final String WARNS = "plan p { required-mtbf = 1 h; consumer-risk = 1%; accept if r <= 0 by 1 h }";

    @Test
    void theStatusSaysHowTheRunEnded() {
        assertThat(command("-e", "require 1 < 2").status()).isZero();
        assertThat(command("-e", "require 1 > 2").status()).isOne();
        assertThat(command("-e", WARNS).status()).isZero();
        assertThat(command("--strict", "-e", WARNS).status()).isOne();
        assertThat(command("-e", "require 1 > 2; 1 +").status()).isEqualTo(2);
    }

    @Test
    void resultsAndDiagnosticsKeepToTheirOwnStreams() {
        var outcome = command("-e", WARNS + "; 6 * 7");
        assertThat(outcome.out()).isEqualTo("42\n");
        assertThat(outcome.err()).startsWith("<text>:1:").contains("warning[");
    }

    @Test
    void textComesFromAFlagOrFromStandardInput() {
        assertThat(command("-e", "-2^2").out()).isEqualTo("-4\n");
        assertThat(command("-e", "\"quoted\"").out()).isEqualTo("\"quoted\"\n");
        assertThat(piped("2 / 3", "--digits", "2").out()).isEqualTo("0.67\n");
        assertThat(piped("2 / 3", "run", "-", "--digits=17").out()).isEqualTo("0.6666666666666666\n");
    }

    @Test
    void eachFileHasItsOwnScopeAndTheWorstStatusCounts(@TempDir Path folder) throws IOException {
        String first = Files.writeString(folder.resolve("a.plan"), "let x = 1; require x == 2")
                .toString();
        String second = Files.writeString(folder.resolve("b.plan"), "let x = 2; require x == 2")
                .toString();
        var outcome = command(first, second);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.out()).contains("== " + first, "== " + second).endsWith("1 of 2 requirements failed.\n");
        assertThat(command(folder.resolve("c.plan").toString(), second).status())
                .isEqualTo(2);
    }

    @Test
    void checkRunsNoQueryAndWritesNoFile(@TempDir Path out) {
        String script =
                "require false; test-factor with cv = 40%, specimens = 3, under-strength = 0.1%; save 1 as \"x.json\"";
        assertThat(command("check", "--out", out.toString(), "-e", script))
                .isEqualTo(new Scripts.Outcome(0, "<text>: no errors\n", ""));
        assertThat(out).isEmptyDirectory();
        assertThat(command("check", "-e", "1 h + 1 V").status()).isEqualTo(2);
    }

    @Test
    void jsonIsOneDocumentOfTheReleasedForm() {
        String script = """
                [1 h, inf h]
                data d { time in h, note; 1, "a\u001bé"; 2, }
                d
                require 10% > 1 as "tenth"
                (accept if r <= 0 by 1 h).required-mtbf""";
        assertThat(command("--format", "json", "-e", script.substring(0, script.lastIndexOf('\n')))
                        .out())
                .isEqualTo("""
                {"format": 1,
                 "results": [
                  {"file":"<text>","line":1,"value":[{"value":1,"unit":"h"},{"value":"inf","unit":"h"}]},
                  {"file":"<text>","line":3,"value":[{"time":{"value":1,"unit":"h"},"note":"a\\u001B\\u00E9"},\
                {"time":{"value":2,"unit":"h"},"note":null}]}],
                 "requirements": [
                  {"file":"<text>","line":4,"text":"tenth","passed":false,"condition":"10% > 1",\
                "details":["10% is not > 100%"]}],
                 "diagnostics": []}
                """);
        assertThat(command("--format", "json", "-e", script).out())
                .contains("{\"severity\":\"error\",\"code\":\"missing-value\",\"message\":\"")
                .endsWith("\"file\":\"<text>\",\"line\":5,\"column\":1}]}\n");
    }

    @Test
    void filesAreWrittenBeneathOut(@TempDir Path out) {
        assertThat(command("--out", out.toString(), "-e", "save 90 min as \"deep/x.json\"")
                        .status())
                .isZero();
        assertThat(out.resolve("deep/x.json")).hasContent("{\n  \"value\": 90,\n  \"unit\": \"min\"\n}");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        var outcome = command("-e", "\"\u001b[2J\u202e\"; require false as \"\u0007\"");
        assertThat(outcome.out()).contains("<U+001B>[2J<U+202E>", "<U+0007>").doesNotContain("\u001b", "\u0007");
        assertThat(command("-e", "\"\u001b\" + 1").err()).contains("<U+001B>").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({"true, true, true", "true, false, false", "false, true, false"})
    void colourNeedsATerminalAndNoObjection(boolean terminal, boolean allowed, boolean coloured) {
        var bytes = new ByteArrayOutputStream();
        var out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        Set<Streams.Channel> terminals = terminal ? Set.of(Streams.Channel.OUT) : Set.of();
        Cli.run(
                List.of("-e", "require true"),
                new Streams(InputStream.nullInputStream(), out, out, terminals, allowed, 80));
        assertThat(bytes.toString(StandardCharsets.UTF_8).contains("\u001b[")).isEqualTo(coloured);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--strct a.plan|Did you mean --strict?", "chek a.plan|Did you mean check?", "run|run needs a script",
                "--digits 0 a.plan|from 1 to 17", "--format yaml a.plan|cannot be yaml",
                        "a.plan --out|--out needs a value"
            })
    void aWrongCallGetsARemedy(String call, String remedy) {
        var outcome = command(call.split(" "));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("error[usage]", remedy);
    }

    @Test
    void helpAndVersionSucceed() {
        assertThat(command("--help").out()).contains("relplan check FILE...", "--strict");
        assertThat(command("--version").out()).startsWith("relplan ");
    }
}
