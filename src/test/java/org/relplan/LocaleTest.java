package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Turkish has a dotless i and decimal commas, and Egyptian Arabic has digits of its own. */
class LocaleTest {
    private static final String SCRIPT = """
            data d from "log.csv" with decimal = "."
            d
            allowable of d.time with under-strength = 10%
            fit weibull to d
            let risks = oc of (accept if r <= 2 by 12345.5 h) at [1000.5, 20000] h
            risks
            save d as "saved.csv"
            plot risks as "saved.svg"
            require 1234567.5 FIT > 0.1 FIT
            """;

    @ParameterizedTest
    @CsvSource({"tr, TR, ISO-8859-9", "ar, EG, US-ASCII"})
    void nothingDependsOnTheLocale(String language, String country, String encoding, @TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("log.csv"),
                "TIME (MIN);STATUS;Temp (°C)\n1,234.5;FAILED;85.5\n2100;FAILED;85.5\n3000;SURVIVED;85.5\n");
        String script = Files.writeString(folder.resolve("a.plan"), SCRIPT).toString();
        Scripts.Outcome here = Scripts.command(script);
        assertThat(here.status()).as(here.err()).isZero();
        String saved = Files.readString(folder.resolve("saved.csv")) + Files.readString(folder.resolve("saved.svg"));

        List<String> locale =
                List.of("-Duser.language=" + language, "-Duser.country=" + country, "-Dfile.encoding=" + encoding);
        Scripts.Outcome there = ChildJvm.run(folder, locale, List.of(script));

        assertThat(there).isEqualTo(here);
        assertThat(Files.readString(folder.resolve("saved.csv")) + Files.readString(folder.resolve("saved.svg")))
                .isEqualTo(saved);
    }
}
