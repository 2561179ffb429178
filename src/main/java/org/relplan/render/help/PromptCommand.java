package org.relplan.render.help;

import java.util.Locale;

/** What the REPL takes besides statements. */
public enum PromptCommand {
    HELP("[TOPIC]", "explain a query, a statement or a code"),
    VARS("", "list the names that have values"),
    LOAD("FILE", "run a script, and keep its names"),
    SAVE("FILE.plan", "write the inputs that worked as a script"),
    RESET("", "forget every name and input"),
    QUIT("", "leave, as Ctrl-D does");

    private final String operand;
    private final String help;

    PromptCommand(String operand, String help) {
        this.operand = operand;
        this.help = help;
    }

    /** The command as it is typed, with its colon. */
    public String word() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    public String usage() {
        return (word() + " " + operand).strip();
    }

    public String help() {
        return help;
    }

    public boolean takesOperand() {
        return !operand.isEmpty();
    }
}
