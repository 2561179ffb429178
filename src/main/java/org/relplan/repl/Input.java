package org.relplan.repl;

import java.util.List;
import org.relplan.diagnostic.Span;
import org.relplan.interpreter.Event;
import org.relplan.interpreter.Script;

/**
 * An input that ran to its end: what was typed, or a file that was loaded.
 *
 * @param started the statements that ran, in order, with those of the scripts that it included
 * @param uses each place where a name stood for a value bound earlier
 * @param columns the columns of the tables that had names once it had run
 */
record Input(Script script, List<Span> started, List<Event.Used> uses, List<String> columns) {}
