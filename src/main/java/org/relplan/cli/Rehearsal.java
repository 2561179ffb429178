package org.relplan.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relplan.interpreter.Catalog;
import org.relplan.query.Query;

/**
 * Runs a little of everything and prints nothing. The launcher lists the classes that this loads, and archives them to
 * shorten every later start.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes scripts to run besides the queries' own examples. */
    public static void main(String[] scripts) {
        List<List<String>> calls = new ArrayList<>();
        for (String script : scripts) {
            calls.add(List.of("run", "--format", "json", script));
            calls.add(List.of("run", script));
        }
        for (Query query : Catalog.QUERIES) {
            calls.add(List.of("-e", query.signature().example()));
        }
        calls.add(List.of("-e", "1 h + 1 kV"));
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Streams streams = Streams.ofProcess();
        for (List<String> call : calls) {
            Cli.run(call, new Streams(streams.in(), nowhere, nowhere, Set.of(), false, streams.terminalWidth()));
        }
    }
}
