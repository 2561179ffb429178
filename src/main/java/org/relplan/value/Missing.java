package org.relplan.value;

import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.Problem;

/** A field or cell with no value. Output leaves it out; using it is an error with this cause and remedy. */
public record Missing(String cause, String remedy) implements Value {
    public static final Missing EMPTY_CELL =
            new Missing("A cell that this needs is empty.", "Fill it in, or leave its row out with where.");

    /** The error for using this as a value. */
    public Problem problem() {
        return new Problem(LanguageCode.MISSING_VALUE, cause, remedy);
    }

    @Override
    public Type type() {
        return Type.ANY;
    }

    @Override
    public String show(int digits) {
        return "-";
    }
}
