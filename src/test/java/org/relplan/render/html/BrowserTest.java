package org.relplan.render.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;

/** Opens a report in headless Chromium, which resolves no host name. */
class BrowserTest {
    private static final String PLANTED = "</code></svg></title><script src='planted.js'></script>"
            + "<img src='planted.png' onerror='document.body.remove()'>";

    @Test
    void aReportShowsItsVerdictAndPlotsAndNeitherFetchesNorRunsAnything(@TempDir Path folder) throws Exception {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(place -> Path.of(place, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(
                chromium.isPresent(),
                "Skipped: there is no chromium on PATH. Install it to check reports in a browser.");
        Files.writeString(folder.resolve("planted.js"), "document.body.remove()");
        Path script = Files.writeString(folder.resolve("spec.plan"), """
                ## PLANTED
                plan p { accept if r <= 2 by 500 "PLANTED" }
                "PLANTED"
                plot p
                plot test-factor with cv = [3%, 5%], under-strength = 1%, specimens = 1..3
                require 2 < 1 as "PLANTED"
                """.replace("PLANTED", PLANTED));
        Path page = folder.resolve("spec.html");
        Scripts.Outcome outcome = Scripts.command("report", script.toString(), "-o", page.toString());
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);

        String document = open(chromium.orElseThrow(), page);
        assertThat(document)
                .contains(
                        "<section id=\"verdict\" class=\"failed\"><strong>Failed</strong>",
                        "&lt;script src='planted.js'&gt;")
                .containsSubsequence("<figure><svg", "Figure 1. ", "<figure><svg", "Figure 2. ")
                .doesNotContain("<script", "<img", "<link", "url(")
                .doesNotContainPattern("<[^>]* (src=|href=\"[^#])");
        // The page's policy forbids every fetch and script, and the console tells of each that is tried.
        assertThat(document).contains("content=\"default-src 'none'; style-src 'unsafe-inline'\"");
        assertThat(Files.readString(folder.resolve("log.txt"))).doesNotContain(":CONSOLE");
    }

    private static String open(Path chromium, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--enable-logging=stderr",
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path dump = page.resolveSibling("dom.html");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(page.resolveSibling("log.txt").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        return Files.readString(dump);
    }
}
