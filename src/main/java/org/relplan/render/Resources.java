package org.relplan.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that are packed with the program. */
public final class Resources {
    private Resources() {}

    public static String text(String name) {
        try (InputStream resource =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/relplan/" + name))) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
