package org.relplan.interpreter;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.Diagnostic;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Span;

/** Turns whatever goes wrong in a piece of work into a diagnostic, so that no stack trace reaches the user. */
public final class Failures {
    private Failures() {}

    /** The error that some work ends in, if any, placed at {@code span} unless it has a place of its own. */
    public static Optional<Diagnostic> of(@Nullable Span span, Runnable work) {
        Problem problem;
        try {
            work.run();
            return Optional.empty();
        } catch (Problem own) {
            // An interrupt closes any file in use, which is no fault of the file.
            problem = Thread.currentThread().isInterrupted() ? interrupted() : own;
        } catch (CancellationException stopped) {
            problem = interrupted();
        } catch (OutOfMemoryError full) {
            problem = new Problem(
                    LanguageCode.OUT_OF_MEMORY,
                    "There is not enough memory for this.",
                    "Use less data, or give Java more, as with RELPLAN_OPTS=-Xmx4g.");
        } catch (RuntimeException | StackOverflowError fault) {
            if (Boolean.getBoolean("relplan.debug")) {
                throw fault;
            }
            problem = new Problem(
                    LanguageCode.INTERNAL,
                    "Relplan failed here, through no fault of the script.",
                    "Please report it with the script. RELPLAN_OPTS=-Drelplan.debug=true shows the details.");
        }
        return Optional.of((span == null ? problem : problem.at(span)).diagnostic());
    }

    private static Problem interrupted() {
        return new Problem(
                LanguageCode.INTERRUPTED,
                "This was stopped before it finished.",
                "Run it again, with fewer runs or a smaller sweep if it was too slow.");
    }
}
