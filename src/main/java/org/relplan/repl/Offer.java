package org.relplan.repl;

/**
 * One way to complete a word.
 *
 * @param text what replaces the word, with a space at its end if something must follow
 * @param shown how it stands in a list
 * @param description a few words on it, or empty
 */
record Offer(String text, String shown, String description) {
    /** A word that may be the last, or have a dot or a comma after it. */
    static Offer word(String word, String description) {
        return new Offer(word, word, description);
    }

    /** A word that something must follow. */
    static Offer leading(String word, String description) {
        return new Offer(word + " ", word, description);
    }

    /** The name of an option or a setting. */
    static Offer option(String name, String description) {
        return new Offer(name + " = ", name, description);
    }
}
