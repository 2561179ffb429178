package org.relplan.cli;

import java.util.List;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Cli.run(List.of(arguments), Streams.ofProcess()));
    }
}
