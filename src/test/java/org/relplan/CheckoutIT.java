package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's first command in a copy of the source that has never been built. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
    @Test
    void theLauncherBuildsOnceAndAgainWhenTheSourceChanges(@TempDir Path scratch) throws Exception {
        Path copy = Files.createDirectory(scratch.resolve("my clone"));
        for (String part : List.of("pom.xml", ".mvn", "grammar", "src", "scripts")) {
            Processes.run(
                    scratch,
                    Map.of(),
                    List.of("cp", "-R", Path.of(part).toAbsolutePath().toString(), "my clone"));
        }
        String first = Files.readString(Path.of("README.md"))
                .split("```sh\n")[1]
                .lines()
                .findFirst()
                .orElseThrow();
        var built = Processes.run(copy, Map.of(), List.of("sh", "-c", first));
        assertThat(built.status()).as(built.err()).isZero();
        assertThat(built.out()).startsWith("pass").endsWith("All 2 requirements hold.\n");
        assertThat(built.err()).startsWith("Building Relplan.").hasLineCount(1);

        String link = Files.createSymbolicLink(scratch.resolve("relplan"), copy.resolve("scripts/relplan"))
                .toString();
        assertThat(Processes.run(scratch, Map.of(), List.of(link, "-e", "6 * 7")))
                .isEqualTo(new Scripts.Outcome(0, "42\n", ""));

        Files.writeString(copy.resolve("src/main/resources/org/relplan/version.txt"), "changed");
        assertThat(Processes.run(scratch, Map.of(), List.of(link, "--version")).out())
                .isEqualTo("relplan changed\n");
    }
}
