package org.relplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;

class FormatCommandTest {
    @TempDir
    Path folder;

    @Test
    void checkReportsWhatFormattingThenChanges() throws IOException {
        Path script = Files.writeString(folder.resolve("a.plan"), "let x=1");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.plan"), script);
        assertThat(Scripts.command("fmt", "--check", link.toString()))
                .isEqualTo(new Scripts.Outcome(1, "Would format " + link + "\n", ""));
        assertThat(script).hasContent("let x=1");
        assertThat(Scripts.command("fmt", link.toString()).status()).isZero();
        assertThat(Files.readString(script)).isEqualTo("let x = 1\n");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
                .isEqualTo("rwxr-----");
        assertThat(Scripts.command("fmt", "--check", link.toString())).isEqualTo(new Scripts.Outcome(0, "", ""));
    }

    @Test
    void aBadFileIsLeftAloneAndTheOthersAreFormatted() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.plan"), "let x=(1");
        Path good = Files.writeString(folder.resolve("good.plan"), "unknown-name+1");
        Scripts.Outcome outcome = Scripts.command(
                "fmt", bad.toString(), folder.resolve("absent.plan").toString(), good.toString());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("bad.plan:1:7: error[syntax]", "absent.plan");
        assertThat(bad).hasContent("let x=(1");
        assertThat(good).hasContent("unknown-name + 1");
    }

    @Test
    void standardInputGoesToStandardOutput() {
        assertThat(Scripts.piped("1+1", "fmt", "-")).isEqualTo(new Scripts.Outcome(0, "1 + 1\n", ""));
        assertThat(Scripts.piped("1+", "fmt", "-").out()).isEmpty();
        assertThat(Scripts.command("fmt").err()).contains("fmt needs a script");
    }

    @Test
    void theEncodingAndTheLineEndsAreKept() throws IOException {
        Map<String, String> marks = Map.of(
                "UTF-8", "\ufeff", "UTF-16LE", "\ufeff", "UTF-16BE", "", "windows-1252", "", "X-UTF-32LE-BOM", "");
        for (Map.Entry<String, String> form : marks.entrySet()) {
            Charset charset = Charset.forName(form.getKey());
            Path script =
                    Files.write(folder.resolve("a.plan"), (form.getValue() + "85°C\r\n1+1\r\n").getBytes(charset));
            assertThat(Scripts.command("fmt", script.toString()).err()).isEmpty();
            assertThat(script).hasBinaryContent((form.getValue() + "85 °C\r\n1 + 1\r\n").getBytes(charset));
        }
    }

    @Test
    void bytesThatWouldBeLostAreRefused() throws IOException {
        byte[] bytes = {'1', '+', '1', '#', (byte) 0x81};
        Path script = Files.write(folder.resolve("a.plan"), bytes);
        assertThat(Scripts.command("fmt", script.toString()).err()).contains("error[cannot-write]");
        assertThat(script).hasBinaryContent(bytes);
    }
}
