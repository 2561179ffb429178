package org.relplan.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Words;
import org.relplan.interpreter.Script;
import org.relplan.value.Numerals;

/**
 * A command line, read and checked.
 *
 * @param implied whether the command went unnamed, and so is {@code run}
 */
record Arguments(Command command, boolean implied, List<String> operands, CommandLine flags) {
    static Arguments parse(List<String> words) {
        CommandLine flags = read(words);
        List<String> operands = flags.getArgList();
        Arguments arguments = new Arguments(Command.RUN, true, operands, flags);
        for (Command command : Command.values()) {
            if (!operands.isEmpty() && operands.get(0).equals(command.word())) {
                arguments = new Arguments(command, false, operands.subList(1, operands.size()), flags);
            }
        }
        for (Flag flag : Flag.values()) {
            if (arguments.has(flag) && !arguments.command.takes(flag)) {
                throw wrong(arguments.command.word() + " does not take " + flag.spelling() + ".", "Leave it out.");
            }
        }
        arguments.refuseMisspeltCommand();
        return arguments;
    }

    private static CommandLine read(List<String> words) {
        org.apache.commons.cli.Options options = new org.apache.commons.cli.Options();
        for (Flag flag : Flag.values()) {
            options.addOption(flag.option());
        }
        // A script's text may start with a minus sign, and must not then be taken for a flag.
        List<String> guarded = new ArrayList<>(words);
        for (int at = 1; at < words.size(); at++) {
            if (words.get(at - 1).equals("-e") && words.get(at).startsWith("-")) {
                guarded.set(at, " " + words.get(at));
            }
        }
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, guarded.toArray(new String[0]));
        } catch (UnrecognizedOptionException unknown) {
            List<String> known =
                    Arrays.stream(Flag.values()).map(Flag::spelling).toList();
            throw wrong(
                    "There is no flag " + Words.shorten(unknown.getOption()) + ".",
                    Words.suggest(unknown.getOption(), known, "Use"));
        } catch (MissingArgumentException missing) {
            Flag flag = Arrays.stream(Flag.values())
                    .filter(any -> any.option().equals(missing.getOption()))
                    .findFirst()
                    .orElseThrow();
            throw wrong(flag.spelling() + " needs a value.", "Write: " + flag.usage() + ".");
        } catch (ParseException other) {
            throw wrong("The command line cannot be read.", "See relplan --help.");
        }
    }

    private void refuseMisspeltCommand() {
        if (implied
                && !operands.isEmpty()
                && !operands.get(0).contains(".")
                && !Files.exists(Script.path(operands.get(0)))) {
            Optional<String> meant = Words.nearest(
                    operands.get(0),
                    Arrays.stream(Command.values()).map(Command::word).toList());
            if (meant.isPresent()) {
                throw wrong(operands.get(0) + " is neither a command nor a file.", Words.didYouMean(meant.get()));
            }
        }
    }

    static Problem wrong(String cause, String remedy) {
        return new Problem(LanguageCode.USAGE, cause, remedy);
    }

    boolean has(Flag flag) {
        return flags.hasOption(flag.key());
    }

    /** Each value given to a flag. */
    List<String> all(Flag flag) {
        return has(flag) ? List.of(flags.getOptionValues(flag.key())) : List.of();
    }

    /** The last value given to a flag. */
    Optional<String> value(Flag flag) {
        List<String> all = all(flag);
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
    }

    int digits() {
        if (!has(Flag.DIGITS)) {
            return Numerals.USUAL_DIGITS;
        }
        String given = value(Flag.DIGITS).orElseThrow();
        int digits = given.matches("[0-9]{1,2}") ? Integer.parseInt(given) : 0;
        if (digits < 1 || digits > Numerals.ALL_DIGITS) {
            throw wrong(
                    "--digits cannot be " + Words.shorten(given) + ".",
                    "Give a whole number from 1 to " + Numerals.ALL_DIGITS + ".");
        }
        return digits;
    }

    @Nullable
    Path out() {
        return has(Flag.OUT) ? Script.path(value(Flag.OUT).orElseThrow()) : null;
    }
}
