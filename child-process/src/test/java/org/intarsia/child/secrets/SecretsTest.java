package org.intarsia.child.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
  private final Secrets secrets =
      new Secrets(
          Map.of("NPM_TOKEN", "npm_abcdef123", "USE_TOKEN", "true", "HOME", "/home/someone"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          401 for npm_abcdef123                | 401 for ***
          GET https://me:p@ss@example.org/a    | GET https://***@example.org/a
          ws://127.0.0.1:7000/lsp?key=abc next | ws://127.0.0.1:7000/lsp?*** next
          Authorization: Bearer abcdefgh1234   | Authorization: Bearer ***
          {DB_PASSWORD=hunter2, A=b}           | {DB_PASSWORD=***, A=b}
          {"env":{"GH_TOKEN":"abc"}}           | {"env":{"GH_TOKEN":"***"}}
          {"apiKey": "abc"}                    | {"apiKey": "***"}
          """)
  void secretsAreHidden(String text, String shown) {
    assertThat(secrets.hide(text)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true in /home/someone",
        "file:///p/node_modules/@types/a.ts",
        "{\"token\":\"7\",\"workDoneToken\":\"8\"}"
      })
  void ordinaryTextStays(String text) {
    assertThat(secrets.hide(text)).isEqualTo(text);
  }
}
