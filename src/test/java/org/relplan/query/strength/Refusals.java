package org.relplan.query.strength;

import static org.assertj.core.api.Assertions.assertThat;

import org.relplan.Scripts;
import org.relplan.diagnostic.Code;

/** Asserts how a script is refused. */
final class Refusals {
    private Refusals() {}

    static void assertRefused(String script, Code code, String words) {
        Scripts.Outcome outcome = Scripts.run(script);
        assertThat(outcome.status()).as(script).isEqualTo(2);
        assertThat(String.join(" ", outcome.err().split("\\s+", -1))).contains(code.id(), words);
    }
}
