package org.relplan.render;

import java.util.function.Consumer;
import org.relplan.interpreter.Event;

/** Turns the events of a run into one of the output formats. */
public interface Report extends Consumer<Event> {
    /** Announces a script, before any of its events. */
    default void begin(String script) {}

    /** Writes whatever had to wait for the end of the run. */
    void finish();
}
