package org.intarsia.server.builtin.mcplint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.files.LocatedJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class McpLinterTest {
  /** Single quotes stand for double ones in this test. */
  private static final String TOOL =
      "{'name': 'get_user', 'description': 'Returns the user with an id.', 'outputSchema': {},"
          + " 'annotations': {'readOnlyHint': true}, 'inputSchema': {'properties': {'id': {'type':"
          + " 'string', 'description': 'Its id.'}}, 'required': []}}";

  private static List<String> lint(String text, Map<String, Object> settings) {
    return new McpLinter(new Settings(settings))
        .lintIfDefinitions(text.replace('\'', '"')).stream()
            .map(each -> each.code() + " " + each.severity() + " " + each.span().in(text))
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Returns the user with an id. | ``                      | tool-description-missing ERROR ''
          Returns the user with an id. | TODO: write it up later | tool-description-quality WARNING 'TODO: write it up later'
          Returns the user with an id. | Gets one                | description-length ERROR 'Gets one'
          Returns the user with an id. | Gets the user.          | description-length WARNING 'Gets the user.'
          Returns the user with an id. | Handles all the users.  | no-vague-verbs WARNING 'Handles all the users.'
          Returns the user with an id. | The weather of a city.  | description-has-verb WARNING 'The weather of a city.'
          'inputSchema'                | 'input'                 | tool-input-schema-missing ERROR 'get_user'
          'properties'                 | 'other'                 | tool-input-schema-empty WARNING 'inputSchema'
          'required'                   | 'other'                 | tool-input-schema-no-required WARNING 'inputSchema'
          'readOnlyHint'               | 'title'                 | tool-annotations-missing WARNING 'annotations'
          true}                        | true, 'destructiveHint': true} | tool-annotations-inconsistent ERROR 'destructiveHint': true
          true}                        | true, 'idempotentHint': false} | tool-annotations-inconsistent ERROR 'idempotentHint': false
          'outputSchema'               | 'other'                 | tool-output-schema-missing INFO 'get_user'
          'string',                    | 'array', 'items': {'properties': {'a': {'$ref': '#'}}}, | parameter-description-missing WARNING 'a'
          'type'                       | 'other'                 | parameter-type-missing ERROR 'id'
          """)
  void oneFaultGivesOneFinding(String good, String bad, String finding) {
    assertThat(lint(TOOL.replace(good, bad), Map.of())).containsExactly(finding);
  }

  @Test
  void namesAreComparedWithinAKind() {
    String tools =
        Stream.of("getUser", "get_a", "ping", "get_b", "get_a")
            .map(name -> TOOL.replace("get_user", name))
            .collect(Collectors.joining(", "));

    assertThat(lint("\uFEFF// Comment\r\n[" + tools + ",]", Map.of()))
        .containsExactly("naming-convention WARNING 'getUser'", "duplicate-names ERROR 'get_a'");
  }

  @Test
  void resourcesAndPromptsAreChecked() {
    assertThat(
            lint(
                "{'resources': [{'uri': 'a:b'}, {'uri': 'a:b', 'description': 'B', 'mimeType':"
                    + " 'c'}], 'prompts': [{'name': 'p'}]}",
                Map.of()))
        .containsExactly(
            "resource-description-missing WARNING 'a:b'",
            "resource-mime-type-missing WARNING 'a:b'",
            "duplicate-names ERROR 'a:b'",
            "prompt-description-missing WARNING 'p'");
  }

  @Test
  void aRulesTwinSpeaksWhenItIsOff() {
    String tool = TOOL.replace("'required'", "'a'").replace("'description': 'Its id.'", "'b': 1");
    Map<String, Object> off =
        Map.of(
            "rules",
            Map.of(
                "tool-input-schema-no-required",
                "off",
                "parameter-description-missing",
                "off",
                "duplicate-names",
                "hint"));

    assertThat(lint("[" + tool + "," + TOOL + "]", off))
        .containsExactly(
            "require-required-array WARNING 'inputSchema'",
            "require-param-descriptions WARNING 'id'",
            "no-duplicate-names ERROR 'get_user'");
  }

  @Test
  void presetsChooseTheLevels() {
    String bare = "{'tools': [{'name': 'a'}]}";

    assertThat(lint(bare, Map.of("preset", "minimal")))
        .containsExactly(
            "tool-description-missing ERROR 'a'", "tool-input-schema-missing ERROR 'a'");
    assertThat(lint(bare, Map.of("preset", "strict")))
        .contains("tool-annotations-missing ERROR 'a'", "tool-output-schema-missing WARNING 'a'");
    assertThat(lint(bare, Map.of("preset", "off"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOOL,
        "",
        "3",
        "[]",
        "{'name': 'app', 'description': 'x'}",
        "{'tools': ['a']}",
        "{'tools': [{'name': 'a', 'input_schema': {}}]}",
        "{'resources': [{'name': 'vm', 'type': 'b'}]}"
      })
  void soundDefinitionsAndOtherJsonHaveNoFindings(String text) {
    assertThat(lint(text, Map.of())).isEmpty();
  }

  @Test
  void aTextThatIsCutOffIsNotJson() {
    for (int end = 0; end < TOOL.length(); end++) {
      assertThat(LocatedJson.parse(TOOL.substring(0, end).replace('\'', '"'))).isEmpty();
    }
  }
}
