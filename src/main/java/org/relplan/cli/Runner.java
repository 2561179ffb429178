package org.relplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.relplan.core.numerics.Progress;
import org.relplan.diagnostic.Limit;
import org.relplan.diagnostic.Source;
import org.relplan.diagnostic.Span;
import org.relplan.interpreter.Event;
import org.relplan.interpreter.Failures;
import org.relplan.interpreter.Script;
import org.relplan.interpreter.Session;
import org.relplan.render.Exports;
import org.relplan.render.Glyphs;
import org.relplan.render.Report;
import org.relplan.render.TextReport;

/** Runs or checks the scripts of a command line, each in a scope of its own, and works out the exit status. */
final class Runner {
    private static final String STANDARD_INPUT = "-";

    private final Arguments arguments;
    private final Streams streams;
    private final Report report;
    private final List<Path> inputs = new ArrayList<>();
    private Status status = Status.PASSED;

    Runner(Arguments arguments, Streams streams, Report report) {
        this.arguments = arguments;
        this.streams = streams;
        this.report = report;
    }

    Status runAll() {
        for (String file : arguments.operands()) {
            inputs.add(Script.path(file));
        }
        for (String file : arguments.operands().isEmpty() && !arguments.has(Flag.EVALUATE)
                ? List.of(STANDARD_INPUT)
                : arguments.operands()) {
            if (file.equals(STANDARD_INPUT)) {
                run("<stdin>", () -> Script.of("<stdin>", readInput()));
            } else {
                run(file, () -> Script.read(Script.path(file)));
            }
        }
        if (arguments.has(Flag.EVALUATE)) {
            run("<text>", () -> Script.of("<text>", String.join("\n", arguments.all(Flag.EVALUATE))));
        }
        report.finish();
        return status;
    }

    private void run(String name, Supplier<Script> script) {
        report.begin(name);
        Session session = new Session(new Session.Settings(new Exports(), Progress.NONE, arguments.out(), false));
        inputs.forEach(session::protect);
        Failures.of(new Span(new Source(name, ""), 0, 0), () -> {
                    if (arguments.command() != Command.CHECK) {
                        session.run(script.get(), this::hear);
                    } else if (session.check(script.get(), this::hear) && report instanceof TextReport) {
                        streams.print(Glyphs.safe(name) + ": no errors");
                    }
                })
                .ifPresent(error -> hear(new Event.Diagnosed(error)));
    }

    private byte[] readInput() {
        try {
            return streams.in().readNBytes((int) Limit.SCRIPT_BYTES.most() + 1);
        } catch (IOException failure) {
            throw Arguments.wrong("Standard input cannot be read.", "Name a file instead.");
        }
    }

    private void hear(Event event) {
        report.accept(event);
        if (event instanceof Event.Diagnosed diagnosed) {
            streams.complain(diagnosed.diagnostic());
            status = status.or(
                    diagnosed.diagnostic().isError()
                            ? Status.ERROR
                            : arguments.has(Flag.STRICT) ? Status.FAILED : Status.PASSED);
        } else if (event instanceof Event.Requirement requirement && !requirement.passed()) {
            status = status.or(Status.FAILED);
        } else if (event instanceof Event.Read read) {
            inputs.add(read.path());
        }
        streams.out().flush();
    }
}
