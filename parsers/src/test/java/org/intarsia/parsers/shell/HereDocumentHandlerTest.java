package org.intarsia.parsers.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HereDocumentHandlerTest {
  private final HandlerTester shell = HandlerTester.of("a.sh");

  @Test
  void theDelimiterNamesTheLanguage() {
    assertThat(shell.regions("a <<'PY' <<-EOSQL\n$b\nPY\n\tc\n\tEOSQL\n"))
        .containsExactly("python:$b\n", "sql:c\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a <<EOF\nb <<SQL\nEOF\n",
        "a <<EOM\nb\nEOM\n",
        "# a <<SQL\nb\n",
        "a '<<SQL'\nb\n",
        "a <<<SQL\nb\n",
        "a=$((1<<SQL))\nb\n"
      })
  void findsNoRegion(String text) {
    assertThat(shell.regions(text)).isEmpty();
  }

  @Test
  void expansionsAreHolesAndNewDollarsAreEscaped() {
    String text = "a=\"$(cat <<JSON\n[$a, \"${b} $(c)\", \"\\$d\", 2]\nJSON\n)\"";
    assertThat(shell.documents(text)).containsExactly("[1, \"1 1\", \"$d\", 2]\n");
    assertThat(shell.replace(text, "2", "\"$e\"")).isEqualTo(text.replace("2", "\"\\$e\""));
  }

  @Test
  void anEditThatWouldEndItIsRefused() {
    assertThatThrownBy(() -> shell.replace("a <<SQL\nb\nSQL\n", "b", "SQL"))
        .isInstanceOf(EditRefusedException.class);
  }
}
