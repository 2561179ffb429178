package org.relplan.render.help;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.relplan.Scripts;
import org.relplan.diagnostic.Code;

class HelpTest {
    @TestFactory
    Stream<DynamicTest> everyExampleRunsWithoutComplaint(@TempDir Path folder) {
        return Help.topics().stream()
                .filter(topic -> !topic.example().isEmpty())
                .map(topic -> DynamicTest.dynamicTest(topic.name(), () -> {
                    for (Map.Entry<String, String> file : topic.files().entrySet()) {
                        Files.writeString(folder.resolve(file.getKey()), file.getValue());
                    }
                    Path script = Files.writeString(folder.resolve("example.plan"), topic.example());
                    Scripts.Outcome outcome = Scripts.command("run", script.toString());
                    assertThat(outcome.status()).as(topic.example() + outcome).isZero();
                    assertThat(outcome.out()).isNotEmpty();
                }));
    }

    @Test
    void everyTopicOpensUnderItsName() {
        assertThat(Help.topics())
                .allSatisfy(topic -> assertThat(Help.on(topic.name())).containsAll(topic.blocks()));
    }

    @Test
    void aQueryShowsWhatEachOptionTakesAndItsDefault() {
        assertThat(Scripts.command("help", "judge").out())
                .contains("judge [PLAN] on LOG", "(both, lower or upper; both if left out)", ".verdict", "Example");
    }

    @Test
    void otherWordsLeadToWhereTheyAreExplained() {
        assertThat(Help.on("stepwise")).isEqualTo(Help.on("design  stepwise"));
        assertThat(Help.on("sqrt")).isEqualTo(Help.on("Functions"));
        assertThat(Scripts.command("help", "design").out()).contains("design fixed-time", "design sequential");
        assertThat(Scripts.command("help", "fmt")).isEqualTo(Scripts.command("--help"));
        assertThat(Scripts.command("help", "seed").out()).contains("simulate");
        assertThat(Scripts.command("help").out()).contains("test-factor", "require", "sweeps");
    }

    @Test
    void aMisspeltTopicGetsTheNearest() {
        Scripts.Outcome outcome = Scripts.command("help", "design", "sequental");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Did you mean design sequential?");
    }

    @Test
    void everyEnumOfCodesIsListedAndNoCodeIsUsedTwice() {
        List<Code> listed =
                CodeTopics.AREAS.stream().flatMap(area -> area.codes().stream()).toList();
        List<String> declared = new ClassFileImporter()
                .importPackagesOf(Code.class).stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
                        .map(type -> type.getName())
                        .toList();
        assertThat(listed.stream().map(code -> code.getClass().getName()).distinct())
                .as("CodeTopics.AREAS")
                .containsExactlyInAnyOrderElementsOf(declared);
        assertThat(listed.stream().map(Code::id)).doesNotHaveDuplicates();
    }
}
