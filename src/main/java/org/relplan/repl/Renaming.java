package org.relplan.repl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.relplan.diagnostic.Source;
import org.relplan.diagnostic.Span;
import org.relplan.diagnostic.Words;
import org.relplan.interpreter.Event;
import org.relplan.syntax.Expr;
import org.relplan.syntax.Lexeme;
import org.relplan.syntax.Statement;

/**
 * New names for values that the prompt let share a name, as a script does not. The last value keeps the name, and the
 * earlier ones are numbered.
 */
final class Renaming {
    private final Map<Source, NavigableMap<Integer, Edit>> edits = new HashMap<>();
    private final Map<String, Integer> bindingsLeft = new HashMap<>();
    private final Map<String, String> current = new HashMap<>();
    private final Map<String, List<String>> earlier = new LinkedHashMap<>();
    private final Set<String> columns = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** Text that takes the place of a span. */
    record Edit(Span span, String text) {}

    /** Takes every statement that ran, in order. */
    Renaming(List<Statement> statements, List<Input> inputs) {
        List<Event.Used> uses =
                inputs.stream().flatMap(input -> input.uses().stream()).toList();
        inputs.forEach(input -> columns.addAll(input.columns()));
        taken.addAll(columns);
        Map<Source, NavigableMap<Integer, Event.Used>> places = new HashMap<>();
        for (Event.Used use : uses) {
            places.computeIfAbsent(use.span().source(), any -> new TreeMap<>())
                    .put(use.span().start(), use);
        }
        for (Statement statement : statements) {
            Lexeme.allOf(statement.span().text()).forEach(lexeme -> taken.add(lexeme.text()));
            if (statement instanceof Statement.Naming naming) {
                bindingsLeft.merge(naming.name().text(), 1, Integer::sum);
            }
        }
        for (Statement statement : statements) {
            Span span = statement.span();
            for (Event.Used use : places.getOrDefault(span.source(), Collections.emptyNavigableMap())
                    .subMap(span.start(), span.end())
                    .values()) {
                if (!isHidden(statement, use)) {
                    rename(use.name(), use.span());
                }
            }
            if (statement instanceof Statement.Naming naming) {
                bind(naming.name());
            }
        }
    }

    /** In a formula, an unknown or a column comes before any other value of that name. */
    private boolean isHidden(Statement statement, Event.Used use) {
        if (!(statement instanceof Statement.Model model)) {
            return false;
        }
        int at = use.span().start();
        boolean inFormula = model.settings().stream()
                .anyMatch(line -> line.span().start() <= at && at < line.span().end());
        return inFormula
                && (columns.contains(use.name())
                        || model.unknowns().stream()
                                .anyMatch(unknown -> unknown.name().text().equals(use.name())));
    }

    private void bind(Expr.Name name) {
        if (bindingsLeft.merge(name.text(), -1, Integer::sum) == 0) {
            current.remove(name.text());
            return;
        }
        List<String> names = earlier.computeIfAbsent(name.text(), any -> new ArrayList<>());
        int number = names.size() + 1;
        while (!taken.add(name.text() + "_" + number)) {
            number++;
        }
        names.add(name.text() + "_" + number);
        current.put(name.text(), name.text() + "_" + number);
        rename(name.text(), name.span());
    }

    private void rename(String name, Span span) {
        String now = current.get(name);
        if (now != null) {
            edits.computeIfAbsent(span.source(), any -> new TreeMap<>()).put(span.start(), new Edit(span, now));
        }
    }

    /** The changes within a span, in order. */
    Collection<Edit> within(Span span) {
        return edits.getOrDefault(span.source(), Collections.emptyNavigableMap())
                .subMap(span.start(), span.end())
                .values();
    }

    /** A sentence on each name that was bound again. */
    List<String> notes() {
        return earlier.entrySet().stream()
                .map(name -> "A script binds a name once, so the earlier "
                        + (name.getValue().size() == 1 ? "value of " : "values of ") + name.getKey()
                        + (name.getValue().size() == 1 ? " is " : " are ") + Words.and(name.getValue()) + " there.")
                .toList();
    }
}
