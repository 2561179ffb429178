package org.relplan.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The release that this is. The build writes its number into a resource. */
public final class Version {
    private Version() {}

    public static String number() {
        try (InputStream resource =
                Objects.requireNonNull(Version.class.getResourceAsStream("/org/relplan/version.txt"))) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
