package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each script under src/test/resources/scripts prints what the .out file beside it holds. */
class ScriptPairsTest {
    @TestFactory
    Stream<DynamicTest> scriptsPrintWhatIsStored(@TempDir Path out) throws IOException {
        return Scripts.filesIn("src/test/resources/scripts", ".plan").stream()
                .map(script -> DynamicTest.dynamicTest(script.toString(), () -> {
                    Scripts.Outcome outcome = Scripts.transcript(script, out);
                    assertThat(outcome.out()).doesNotContain("error[internal]", "NaN", "Exception");
                    Path stored = script.resolveSibling(
                            script.getFileName().toString().replace(".plan", ".out"));
                    Scripts.assertStored(stored, outcome.out() + "[exit " + outcome.status() + "]\n");
                }));
    }
}
