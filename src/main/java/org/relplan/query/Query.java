package org.relplan.query;

import org.relplan.value.Type;
import org.relplan.value.Value;

/** One query. Checking, sweeps, help, hints and the reference page all come from its signature. */
public interface Query {
    Signature signature();

    /**
     * Checks what the signature cannot say, such as which options go together, and gives the result's type. It runs
     * before any statement does, and always before {@link #run}.
     */
    default Type check(Preview preview) {
        return signature().result();
    }

    /** Whether this use draws random numbers, so that a report must record its seed. */
    default boolean isRandom(Call call) {
        return signature().params().stream().anyMatch(Options.SEED::is);
    }

    /** Answers for one combination of inputs. */
    Value run(Call call);
}
