package org.intarsia.parsers.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtilityStringsTest {
  private final HandlerTester tester =
      HandlerTester.of(
          "a.tsx",
          new UtilityStrings().configuredBy(new Settings(Map.of("dot", Map.of("enabled", true)))));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dot(\"p-4\")",
        "dot('p-4')",
        "dot(`p-4`)",
        "<a dot=\"p-4\" />",
        "<a dot='p-4'>b</a>",
        "<a dot={\"p-4\"} />",
        "<a dot={'p-4'} />",
        "<a dot={`p-4`} />",
        "dot(\"p-4\nnext()"
      })
  void isAUtilityString(String code) {
    assertThat(tester.regions(code)).containsExactly("dot-utilities:p-4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// dot('a')",
        "/* dot('a') */",
        "obj.dot('a')",
        "obj?.dot('a')",
        "mydot('a')",
        "<a data-dot=\"a\" />",
        "let dot = 'a'",
        "\"dot('a')\"",
        "<a>dot=\"a\"</a>",
        "dot(",
        "dot(a)"
      })
  void isNone(String code) {
    assertThat(tester.regions(code)).isEmpty();
  }

  @Test
  void theyAreOffWithoutSettings() {
    assertThat(HandlerTester.of("a.ts").regions("dot('p-4')")).isEmpty();
  }

  @Test
  void damagedCodeParsesAndTakesEdits() {
    assertThat(tester.fuzz("dot(`p-${a} m-1`);\n<a dot=\"p-4 m-2\" b={dot('flex')} />", 7, 300))
        .isPositive();
  }
}
