package org.relplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;

class InterruptionTest {
    /** SIGTERM takes the same way through the JVM as Ctrl-C, which a background process ignores. */
    @Test
    void aSignalStopsTheRunAndLeavesAWholeDocument(@TempDir Path folder) throws IOException, InterruptedException {
        Path slow = Files.writeString(folder.resolve("slow.plan"), """
                require 1 < 2
                save simulate (accept if r <= 400 by 400 h) at 1 h with runs = 12_000_000 as "result.json"
                """);
        Path later = Files.writeString(folder.resolve("later.plan"), "save 1 as \"later.json\"");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Drelplan.terminals=ERR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--format",
                        "json",
                        slow.toString(),
                        later.toString())
                .start();
        try {
            InputStream err = process.getErrorStream();
            int next = err.read();
            while (next >= 0 && next != '%') {
                next = err.read();
            }
            process.toHandle().destroy();
            assertThat(new String(err.readAllBytes(), StandardCharsets.UTF_8))
                    .containsPattern("\r +\r[^\r]*slow.plan:2:1: .*error\\[interrupted]");
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("\"passed\":true", "\"code\":\"interrupted\"")
                    .endsWith("]}\n");
            assertThat(process.waitFor()).isEqualTo(2);
            assertThat(Scripts.filesIn(folder.toString(), "")).containsExactly(folder, later, slow);
        } finally {
            process.destroyForcibly();
        }
    }
}
