package org.relplan.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the temporary folder in which a harness keeps its files. */
final class Scratch {
    private Scratch() {}

    static Path folder() {
        try {
            return Files.createTempDirectory("relplan-fuzz");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
