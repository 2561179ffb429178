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

    /** Answers for one combination of inputs. */
    Value run(Call call);
}
