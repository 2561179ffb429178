package org.relplan.query.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;

/** What is printed or saved is a script, and it keeps the plan's promises. */
class PlanScriptTest {
    private static final List<String> UNITS = List.of("h", "min", "d", "yr");

    @Property(tries = 40, seed = "21")
    void aPrintedPlanParsesBackToItself(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder("plan first {\n  required-mtbf = " + time(random) + "\n");
        int steps = random.nextInt(60);
        script.append("  accept if r <= 0.." + steps + " by sqrt(1.." + (steps + 1) + ") * " + time(random) + "\n");
        for (int left = random.nextInt(5); left > 0; left--) {
            script.append(
                    switch (random.nextInt(3)) {
                        case 0 -> "  accept if failures < " + (1 + random.nextInt(9)) + " by " + time(random) + "\n";
                        case 1 -> "  reject if r > " + random.nextInt(9) + " by " + time(random) + "\n";
                        default -> "  reject if r >= " + (1 + random.nextInt(70)) + "\n";
                    });
        }
        script.append("}\n");
        String printed = Scripts.passes(script + "first").out();
        assertThat(printed.lines()).allMatch(line -> line.length() <= 100);
        assertThat(Scripts.passes(printed + "first").out()).isEqualTo(printed);
        Scripts.passes(script + printed.replace("plan first", "plan second") + """
                require first.rules.failures == second.rules.failures
                require first.rules.verdict == second.rules.verdict
                require (oc of first at 1 d).expected-time == (oc of second at 1 d).expected-time within 1e-13 relative
                """);
    }

    private static String time(Random random) {
        return (1 + random.nextInt(999)) / 7.0 + " " + UNITS.get(random.nextInt(UNITS.size()));
    }

    @Property(tries = 25, seed = "22")
    void everyPrintedDesignRunsAndKeepsItsRisks(
            @ForAll @IntRange(min = 1, max = 40) int consumer,
            @ForAll @IntRange(min = 1, max = 40) int producer,
            @ForAll @DoubleRange(min = 1.6, max = 6) double ratio,
            @ForAll @IntRange(max = 12) int failures) {
        String risks =
                " with required-mtbf = 17 d, consumer-risk = " + consumer + "%, producer-risk = " + producer + "%, ";
        String aim = "design-mtbf = " + ratio + " * 408 h";
        for (String design : List.of(
                "fixed-time" + risks + aim,
                "fixed-time" + risks + "failures = " + failures,
                "fixed-time" + risks + "time = " + ratio + " yr",
                "stepwise" + risks + "failures = " + failures,
                "sequential" + risks + aim)) {
            String check = "\nrequire (risk).consumer <= " + consumer + "% and (risk).producer <= " + producer + "%";
            Scripts.passes("let made = design " + design + check);
            assertThat(Scripts.passes(Scripts.passes("design " + design).out() + check)
                            .err())
                    .isEmpty();
        }
    }

    @Test
    void aSavedDesignRunsAloneAndThroughInclude(@TempDir Path folder) throws IOException {
        Path maker = Files.writeString(folder.resolve("maker.plan"), """
                let long-run = design sequential with required-mtbf = 3e6 cycles, consumer-risk = 1 in 30,
                  design-mtbf = 4.2e6 cycles, producer-risk = 0.07, max-time = 444444444 cycles
                save long-run as "spec.plan"
                """);
        Path user = Files.writeString(folder.resolve("user.plan"), """
                include "spec.plan"
                require long-run.max-time == 444444444 cycles
                require (judge long-run on [] with elapsed = 1e8 cycles).verdict == "accept"
                """);
        assertThat(Scripts.command("run", maker.toString()).status()).isZero();
        Path saved = folder.resolve("spec.plan");
        assertThat(Files.readAllLines(saved))
                .allMatch(line -> line.length() <= 100)
                .endsWith(
                        "require (risk of long-run).consumer <= 1 in 30", "require (risk of long-run).producer <= 7%");
        for (Path script : List.of(saved, user)) {
            Scripts.Outcome outcome = Scripts.command("run", "--strict", script.toString());
            assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
        }
    }
}
