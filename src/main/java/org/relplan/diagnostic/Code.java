package org.relplan.diagnostic;

import java.util.Locale;

/** What kind of error or warning a diagnostic is. Each area has an enum of them, and a released name never changes. */
public interface Code {
    /** The enum constant's name. */
    String name();

    /** One sentence for the manual. */
    String meaning();

    /** The code as users see it, such as {@code unknown-name}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
