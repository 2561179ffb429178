package org.relplan.repl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relplan.interpreter.Catalog;
import org.relplan.query.Param;
import org.relplan.query.Query;
import org.relplan.query.Signature;
import org.relplan.query.Slot;
import org.relplan.syntax.Lexeme;
import org.relplan.value.Type;
import org.relplan.value.Value;

/** Works out what can come next within a query, from the signatures that its start could belong to. */
final class QueryCompletion {
    private final Vocabulary vocabulary;
    private final List<Lexeme> phrase;
    private final String typed;
    private final List<Signature> signatures;

    /** {@code phrase} is the query so far, from its verb, without what stands within brackets. */
    QueryCompletion(Vocabulary vocabulary, List<Lexeme> phrase, String typed) {
        this.vocabulary = vocabulary;
        this.phrase = phrase;
        this.typed = typed;
        this.signatures = Catalog.withVerb(phrase.get(0).text()).stream()
                .map(Query::signature)
                .filter(this::fits)
                .toList();
    }

    /** Whether a signature has the word that was typed, and takes the subject where that is a known name. */
    private boolean fits(Signature signature) {
        if (phrase.size() == 1) {
            return true;
        } else if (!signature.word().isEmpty()) {
            return signature.word().equals(phrase.get(1).text());
        }
        Value subject = vocabulary.workspace().names().get(phrase.get(1).text());
        boolean whole = phrase.size() == 2 || phrase.get(2).kind() == Lexeme.Kind.KEYWORD;
        return subject == null
                || !whole
                || isTerm(signature, phrase.get(1))
                || signature.paramsIn(Slot.SUBJECT).stream().anyMatch(param -> takes(param, subject.type()));
    }

    private static boolean isTerm(Signature signature, Lexeme word) {
        return signature.paramsIn(Slot.TERMS).stream()
                .anyMatch(param -> param.domain().words().contains(word.text()));
    }

    /** The offers here, given those that would fit at this point of any expression. */
    List<Offer> offers(List<Offer> general) {
        Lexeme last = phrase.get(phrase.size() - 1);
        Slot slot = currentSlot();
        boolean worded = !signatures.isEmpty() && !signatures.get(0).word().isEmpty();
        if (phrase.size() == 1 && worded) {
            return signatures.stream()
                    .map(signature -> Offer.leading(signature.word(), signature.summary()))
                    .toList();
        } else if (phrase.size() == (worded ? 2 : 1)) {
            return Completion.join(terms(), inputs(params(Slot.SUBJECT), List.of()), clauses());
        } else if (slot == Slot.OPTION && (last.is("with") || last.is(","))) {
            return options(params(Slot.OPTION), phrase);
        } else if (last.endsValue()) {
            return slot == Slot.OPTION
                    ? general
                    : Completion.join(slot == Slot.SUBJECT && inTerms() ? terms() : List.of(), clauses(), general);
        } else if (slot == Slot.OPTION) {
            return inputs(
                    params(slot).stream()
                            .filter(param -> param.name().equals(currentOption()))
                            .toList(),
                    general);
        }
        if (slot != Slot.SUBJECT
                && !typed.isEmpty()
                && (last.is(slot.keyword()) || last.is(","))
                && params(slot).stream().anyMatch(Param::repeats)) {
            // Such a clause gives values to columns by name.
            return Completion.join(
                    vocabulary.columns().stream()
                            .map(column -> Offer.option(column.text(), column.description()))
                            .toList(),
                    inputs(params(slot), general));
        }
        return last.is("+") && slot == Slot.SUBJECT && inTerms() ? terms() : inputs(params(slot), general);
    }

    private Slot currentSlot() {
        Slot current = Slot.SUBJECT;
        for (Lexeme lexeme : phrase) {
            for (Slot slot : Slot.values()) {
                current = lexeme.is(slot.keyword()) ? slot : current;
            }
        }
        return current;
    }

    private String currentOption() {
        for (int at = phrase.size() - 1; at > 0; at--) {
            if (phrase.get(at).is("=")) {
                return phrase.get(at - 1).text();
            }
        }
        return "";
    }

    private boolean inTerms() {
        return signatures.stream().anyMatch(signature -> isTerm(signature, phrase.get(1)));
    }

    private List<Param<?>> params(Slot slot) {
        return signatures.stream()
                .flatMap(signature -> signature.paramsIn(slot).stream())
                .toList();
    }

    private List<Offer> terms() {
        return words(params(Slot.TERMS));
    }

    private static List<Offer> words(List<Param<?>> params) {
        return params.stream()
                .flatMap(param -> param.domain().words().stream())
                .map(word -> Offer.word(word, ""))
                .toList();
    }

    /** The keywords of the clauses that have not been written yet. */
    private List<Offer> clauses() {
        List<Offer> offers = new ArrayList<>();
        for (Slot slot : Slot.values()) {
            List<Param<?>> params = params(slot);
            if (!slot.keyword().isEmpty()
                    && !params.isEmpty()
                    && phrase.stream().noneMatch(lexeme -> lexeme.is(slot.keyword()))) {
                offers.add(Offer.leading(
                        slot.keyword(),
                        slot == Slot.OPTION ? "give options" : params.get(0).help()));
            }
        }
        return offers;
    }

    /** The params that the tokens so far have not given a value. */
    static List<Offer> options(List<Param<?>> params, List<Lexeme> written) {
        Set<String> given = new HashSet<>();
        for (int at = 1; at < written.size(); at++) {
            if (written.get(at).is("=")) {
                given.add(written.get(at - 1).text());
            }
        }
        return params.stream()
                .filter(param -> !param.repeats() && !given.contains(param.name()))
                .map(param -> Offer.option(param.name(), param.help()))
                .toList();
    }

    /** The words that some params take, or else the names that suit them; failing those, the general offers. */
    private List<Offer> inputs(List<Param<?>> params, List<Offer> general) {
        List<Offer> words = words(params);
        if (!words.isEmpty()) {
            return words;
        }
        List<Offer> suited =
                vocabulary.names(type -> params.stream().anyMatch(param -> takes(param, type)), !typed.isEmpty());
        return suited.stream().anyMatch(offer -> offer.text().startsWith(typed)) ? suited : general;
    }

    private static boolean takes(Param<?> param, Type type) {
        return param.domain().admits().test(type) || param.domain().admits().test(type.item());
    }
}
