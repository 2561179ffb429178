package org.relplan.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;

class ReplTest {
    private static final String ENDLESS = "simulate (accept if r <= 400 by 400 h) at 1 h with runs = 12_000_000";

    @TempDir
    Path folder;

    @Test
    void namesLastFromOneInputToTheNextAndMayBeBoundAgain() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.enter("let x = 2 h");
            keys.enter("let x = x * 3");
            assertThat(keys.enter("x in min")).contains("\n360 min\n");
            assertThat(keys.enter(":vars")).contains("x  6 h");
            assertThat(keys.enter("1 != 2")).contains("\ntrue\n");
            keys.enter(":reset");
            assertThat(keys.enter("x")).contains("error[unknown-name]");
        }
    }

    @Test
    void anInputThatFailsChangesNothing() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.enter("let x = 1");
            assertThat(keys.enter("let x = 2; x + 1 h")).contains("error[wrong-dimension]");
            assertThat(keys.enter("x * 7")).contains("\n7\n");
        }
    }

    @Test
    void anUnfinishedStatementTakesMoreLines() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.type("plan p {\r");
            keys.waitFor("| ");
            keys.enter("accept if r <= 0 by 100 h\r}");
            assertThat(keys.enter("p.max-time +\r11 h")).contains("\n111 h\n");
        }
    }

    @Test
    void aPasteRunsWithItsTabsAndCommands() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            String marked = "\u001b[200~data d {\r\ttime in h\r\t5\r\t6\r}\r:vars\rsum(d.time)\r\u001b[201~";
            assertThat(keys.enter(marked)).contains("a table of 2 rows", "\n11 h\n");
            assertThat(keys.enter("sum([1,\r\t20,\t300])")).contains("\n321\n");
        }
    }

    @Test
    void tabCompletesAWholeQuery() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            assertThat(keys.enter("desi\tsucc\tw\trel\t90%, conf\t90%")).contains("22");
            keys.type("design s\t");
            assertThat(keys.waitFor("success-run")).contains("sequential", "least expected test time");
            keys.type(Keyboard.CTRL_C);
            keys.waitFor("\n> ");
        }
    }

    @Test
    void ctrlCDropsTheLine() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.type("let dropped = [1,\r2");
            keys.waitFor("2");
            keys.type(Keyboard.CTRL_C);
            keys.waitFor("\n> ");
            assertThat(keys.enter(":vars")).contains("No name has a value yet");
        }
    }

    @Test
    void ctrlCStopsTheWorkAndErasesItsBar() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.type("let before = 1; " + ENDLESS + "\r");
            keys.waitFor("..] ");
            keys.type(Keyboard.CTRL_C);
            keys.waitFor("error[interrupted]");
            keys.waitFor("> ");
            assertThat(keys.raw()).containsPattern("\r +\r<input>");
            assertThat(keys.enter(":vars")).contains("No name has a value yet");
            assertThat(keys.enter("save 1 as \"after.json\"")).contains("Wrote after.json");
        }
    }

    @Test
    void whatIsSavedRuns() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.enter("let t = 100 h");
            keys.enter("t + 1 kV");
            keys.enter("let t=t*2");
            keys.enter("require t == 200 h");
            assertThat(keys.enter(":save kept.plan")).contains("Wrote 3 inputs to kept.plan", "t_1");
        }
        Path saved = folder.resolve("kept.plan");
        assertThat(saved).hasContent("let t_1 = 100 h\nlet t = t_1 * 2\nrequire t == 200 h\n");
        assertThat(Scripts.command("run", saved.toString()).status()).isZero();
    }

    @Test
    void historyLastsAndCanBeSearched() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.enter("sum([400,\r56])");
            keys.enter("6 * 7");
        }
        try (Keyboard keys = new Keyboard(folder)) {
            assertThat(keys.enter(Keyboard.UP)).contains("\n42\n");
            assertThat(keys.enter(Keyboard.CTRL_R + "sum")).contains("\n456\n");
        }
    }

    @Test
    void historyWorksWithoutAFileToKeepItIn() throws IOException {
        Path notAFolder = Files.writeString(folder.resolve("home"), "");
        try (Keyboard keys = new Keyboard(folder, "xterm", true, notAFolder.resolve("history"))) {
            keys.enter("6 * 7");
            assertThat(keys.enter(Keyboard.UP)).contains("\n42\n");
        }
    }

    @Test
    void helpIsTheCommandsHelp() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            assertThat(keys.enter(":help design stepwise"))
                    .contains(Scripts.command("help", "design", "stepwise").out());
            keys.resize(60);
            assertThat(keys.enter(":help sweeps").lines().filter(line -> !line.contains("success-run")))
                    .allMatch(line -> line.length() <= 60);
        }
    }

    @Test
    void wrongCommandsGetARemedy() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            assertThat(keys.enter(":lod x")).contains("Did you mean :load?");
            assertThat(keys.enter(":load")).contains("Write: :load FILE");
            assertThat(keys.enter(":load absent.plan")).contains("error[", "absent.plan");
            assertThat(keys.enter("exit")).contains("Did you mean :quit?");
        }
    }

    @Test
    void quitLeaves() throws IOException, InterruptedException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.type(":quit\r");
            assertThat(keys.ends()).isTrue();
        }
    }

    @Test
    void inputIsColouredOnlyWhereColourIsAllowed() throws IOException {
        try (Keyboard keys = new Keyboard(folder)) {
            keys.enter("let x = 1");
            assertThat(keys.raw()).contains("\u001b[35mlet");
        }
        try (Keyboard keys = new Keyboard(folder, "xterm", false, folder.resolve(".history"))) {
            keys.type("design s\t");
            keys.waitFor("success-run");
            keys.enter("");
            assertThat(keys.raw()).doesNotContainPattern("\u001b\\[([0-9]+;)*[349][0-9]+(;[0-9]+)*m");
        }
    }

    @Test
    void aDumbTerminalGetsNoEscapeSequence() throws IOException {
        try (Keyboard keys = new Keyboard(folder, "dumb", false, folder.resolve(".history"))) {
            assertThat(keys.enter("sum([1,\r2]) * 1 h")).contains("| ", "3 h\n");
            assertThat(keys.raw()).doesNotContain("\u001b");
        }
    }

    @Test
    void highlightingKeepsTheTextAndTellsItsPartsApart() {
        String input = "let h = risk of p with required-mtbf = 2 h, x = \"open # text";
        var coloured = Highlighting.coloured(input);
        assertThat(coloured.toString()).isEqualTo(input);
        assertThat(Stream.of("let", "risk", "h,", "# text").map(part -> coloured.styleAt(input.indexOf(part))))
                .containsExactly(Highlighting.KEYWORD, Highlighting.BUILT_IN, Highlighting.QUANTITY, Highlighting.TEXT);
        assertThat(coloured.styleAt(input.indexOf("h ="))).isEqualTo(org.jline.utils.AttributedStyle.DEFAULT);
    }
}
