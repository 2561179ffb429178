package org.relplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.interpreter.Catalog;
import org.relplan.query.Query;

/** Every example and every query's own example runs, and its requirements hold. */
class ExamplesTest {
    @TestFactory
    Stream<DynamicTest> examplesPass(@TempDir Path out) throws IOException {
        return Scripts.filesIn("scripts/examples", ".plan").stream()
                .map(script -> DynamicTest.dynamicTest(script.toString(), () -> {
                    Scripts.Outcome outcome = Scripts.transcript(script, out);
                    assertThat(outcome.status()).as(outcome.out()).isZero();
                }));
    }

    @TestFactory
    Stream<DynamicTest> eachQueryHasAnExampleThatUsesIt() {
        return Catalog.QUERIES.stream()
                .map(Query::signature)
                .map(signature -> DynamicTest.dynamicTest(signature.usage(), () -> {
                    assertThat(signature.example()).contains(signature.name());
                    assertThat(Scripts.passes(signature.example()).out()).isNotBlank();
                }));
    }
}
