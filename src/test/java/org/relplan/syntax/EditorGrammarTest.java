package org.relplan.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class EditorGrammarTest {
    private static final Path FOLDER = Path.of("editors/relplan");

    /** Each text in a JSON file, by its pointer. */
    private static Map<String, String> texts(String file) throws IOException {
        Map<String, String> texts = new HashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(FOLDER.resolve(file).toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    texts.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return texts;
    }

    private static Map<String, String> grammar() throws IOException {
        return texts(texts("package.json").get("/contributes/grammars/0/path"));
    }

    @Test
    void itsReservedWordsAreTheLexers() throws IOException {
        List<String> words = new ArrayList<>();
        grammar().forEach((pointer, pattern) -> {
            if (pointer.matches("/repository/reserved/patterns/\\d+/match")) {
                words.addAll(List.of(
                        pattern.replaceFirst(".*\\(([a-z|]+)\\).*", "$1").split("\\|")));
            }
        });
        assertThat(words).containsExactlyInAnyOrderElementsOf(Parser.reservedWords());
    }

    @Test
    void aReservedWordWithinANameOrAfterADotIsNotMarked() throws IOException {
        Pattern clause = Pattern.compile(grammar().get("/repository/reserved/patterns/1/match"));
        assertThat(clause.matcher("by-hand x.to run-on atom by 1").results().map(found -> found.start()))
                .containsExactly(25);
    }

    @Test
    void theManifestNamesFilesAndAScopeThatExist() throws IOException {
        Map<String, String> manifest = texts("package.json");
        assertThat(grammar()).containsEntry("/scopeName", manifest.get("/contributes/grammars/0/scopeName"));
        assertThat(texts(manifest.get("/contributes/languages/0/configuration")))
                .containsEntry("/comments/lineComment", "#");
    }
}
