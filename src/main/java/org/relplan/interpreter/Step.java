package org.relplan.interpreter;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Diagnostic;
import org.relplan.diagnostic.Span;
import org.relplan.interpreter.operation.Operation;

/**
 * A checked statement.
 *
 * @param warnings what checking it found, to be reported when it runs
 */
record Step(Action action, Span span, List<Diagnostic> warnings) {
    /** What a statement does. */
    sealed interface Action {}

    record Prose(String text) implements Action {}

    /** The start of an included script, whose steps follow. */
    record Include() implements Action {}

    record Print(Term value) implements Action {}

    record Bind(String name, Term value) implements Action {}

    record Require(String condition, @Nullable String label, List<Claim> claims) implements Action {}

    record Plot(Term value, @Nullable Target target) implements Action {}

    /** {@code name} is what a saved plan calls itself. */
    record Save(Term value, String name, Target target) implements Action {}

    /** One of a requirement's conditions joined by {@code and}: a comparison of its operands, or one condition. */
    record Claim(@Nullable Operation comparison, String symbol, List<Term> operands, Span span) {}

    /** A file to write, under the name that the script gave it. */
    record Target(Path path, String name, Span span) {
        boolean endsWith(String extension) {
            return name.toLowerCase(Locale.ROOT).endsWith(extension);
        }
    }
}
