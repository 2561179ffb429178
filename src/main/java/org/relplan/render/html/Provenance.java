package org.relplan.render.html;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Span;
import org.relplan.diagnostic.Words;
import org.relplan.interpreter.Event;
import org.relplan.render.Version;

/** What it takes to repeat a run: the version, the seeds, and a checksum of each input. */
final class Provenance {
    /** An input, named from the script's folder so that the page is the same wherever the command is given. */
    private record Input(String name, String sha256) {}

    /** The inputs by the names that spans give them, the script first. */
    private final Map<String, Input> inputs = new LinkedHashMap<>();

    private final SortedMap<Integer, Set<String>> seeds = new TreeMap<>();

    void read(Event.Read read) {
        inputs.computeIfAbsent(read.path().toString(), path -> new Input(read.name(), sha256(read)));
    }

    void seeded(Event.Seeded seeded) {
        seeds.computeIfAbsent(seeded.seed(), seed -> new LinkedHashSet<>()).add(place(seeded.span()));
    }

    String script() {
        return inputs.values().iterator().next().name();
    }

    String scriptChecksum() {
        return inputs.values().iterator().next().sha256();
    }

    /** The name of the included file that holds a span, or nothing if the script itself does. */
    Optional<String> included(Span span) {
        return Optional.ofNullable(inputs.get(span.source().name()))
                .map(Input::name)
                .filter(name -> !name.equals(script()));
    }

    String place(Span span) {
        return included(span).map(name -> name + ", ").orElse("") + "line " + span.line();
    }

    private static String sha256(Event.Read read) {
        // A pipe has been drained by now, so its checksum would be that of nothing.
        if (!Files.isRegularFile(read.path())) {
            throw noChecksum(read, "is not an ordinary file");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(read.path()), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException unreadable) {
            throw noChecksum(read, "cannot be read again");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }

    private static Problem noChecksum(Event.Read read, String reason) {
        return new Problem(
                LanguageCode.USAGE,
                "A report gives a checksum of each input, and " + Words.shorten(read.name()) + " " + reason + ".",
                "Put its content in a file, and name that.");
    }

    void writeTo(Html html) {
        html.markup("<table class=\"facts\"><tbody>\n<tr>")
                .element("th", "Program")
                .element("td", "Relplan " + Version.number());
        html.markup("</tr>\n<tr>").element("th", "Seeds").markup("<td>");
        if (seeds.isEmpty()) {
            html.text("None: no query draws random numbers.");
        }
        seeds.forEach((seed, places) -> html.element("div", "seed = " + seed + " (" + Words.and(places) + ")"));
        html.markup("</td></tr>\n").closeTable().openTable("inputs", "Input", "SHA-256");
        for (Input input : inputs.values()) {
            html.markup("<tr>")
                    .element("td", input.name())
                    .element("td", "checksum", input.sha256())
                    .markup("</tr>\n");
        }
        html.closeTable();
    }
}
