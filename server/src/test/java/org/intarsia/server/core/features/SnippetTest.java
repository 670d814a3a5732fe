package org.intarsia.server.core.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "color: $0; => color: ;",
        "f(${1:a}, ${2:g(${3:b})})$0 => f(a, g(b))",
        "${1|one,two|}${2}$TM_FILENAME => one",
        "{ \\$x \\} ${1:\\}} } => { $x } } }",
      })
  void anEditorWithoutSnippetsGetsTheDefaults(String snippet, String plain) {
    assertThat(new Snippet(snippet).plain()).isEqualTo(plain);
  }

  @Test
  void aHostsEscapesTouchOnlyTheText() {
    Snippet snippet = new Snippet("`\\${${1:name}}`$0");

    String inTemplate = snippet.masked().replace("`", "\\`").replace("${", "\\${");

    assertThat(snippet.restore(inTemplate)).isEqualTo("\\\\`\\\\\\${${1:name}}\\\\`$0");
  }
}
