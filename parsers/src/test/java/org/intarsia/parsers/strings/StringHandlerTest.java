package org.intarsia.parsers.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;

class StringHandlerTest {
  private final HandlerTester python = HandlerTester.of("a.py");

  @Test
  void aCommentMarksTheStringOfTheNextStatement() {
    assertThat(python.regions("# language=SQL\nq = run(\n  'a \\'b\\'')\n'c'"))
        .containsExactly("sql:a 'b'");
    assertThat(python.regions("# language=sql\nq = 1\n'c'\n'# language=sql'\n'd'")).isEmpty();
  }

  @Test
  void fieldsAndParametersAreHoles() {
    assertThat(
            python.documents(
                "# language=sql\nq = f'''\n  select {a[{1}]}, '{{}}'\n    where b = %(b)s\n  '''"))
        .containsExactly("select x1, '{}'\n  where b = x2\n");
  }

  @Test
  void anEditIsEscapedOrRefused() {
    assertThat(python.replace("# language=json\nq = f\"[1]\"", "1", "{\"a\"}"))
        .isEqualTo("# language=json\nq = f\"[{{\\\"a\\\"}}]\"");
    assertThatThrownBy(() -> python.replace("# language=json\nq = r\"[1]\"", "1", "\"a\""))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aJavaTextBlockLosesItsIndentation() {
    assertThat(
            HandlerTester.of("A.java")
                .regions(
                    "char c = '\"';\n"
                        + "// language=json\n"
                        + "String a = \"\"\"\n"
                        + "    {\n"
                        + "      \"a\": 1\n"
                        + "    }\n"
                        + "    \"\"\";"))
        .containsExactly("json:{\n  \"a\": 1\n}\n");
  }
}
