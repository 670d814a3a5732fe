package org.intarsia.parsers.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleHandlerTest {
  private final RuleHandler handler =
      new RuleHandler(
          List.of(
              new RegionRule(List.of("*.rb", "db/**/*.{q,qq}"), "SQL", "<<~SQL\\n", "^\\s*SQL$")));

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void findsAndEditsWhatIsBetweenThePatterns(String lineBreak) {
    String text = "a = <<~SQL\n  select\n    1\n  SQL\n".replace("\n", lineBreak);
    HandlerTester ruby = HandlerTester.of("lib/A.RB", handler);
    assertThat(ruby.regions(text)).containsExactly("sql:select\n  1\n");
    assertThat(ruby.replace(text, "1", "1\nlimit 2"))
        .isEqualTo(text.replace("1", "1" + lineBreak + "  limit 2"));
    assertThat(ruby.fuzz(text + text, 1, 500)).isPositive();
  }

  @Test
  void appliesOnlyToItsFiles() {
    assertThat(
            Stream.of("/x/db/a.q", "db/b/c/a.qq", "mydb/a.q", "a.rb.txt").map(handler::readsFile))
        .containsExactly(true, true, false, false);
  }

  @Test
  void patternsThatMatchNothingAtAllStillEnd() {
    RuleHandler empty = new RuleHandler(List.of(new RegionRule(List.of("*"), "sql", "x*", "y*")));
    assertThat(HandlerTester.of("a.txt", empty).regions("ab")).containsExactly("sql:", "sql:");
  }

  @Test
  void aBadPatternNamesItsKeyAndTheWayOut() {
    assertThatThrownBy(() -> new RegionRule(List.of("*"), "sql", "a", "(?=b)"))
        .hasMessageStartingWith("end is not a valid pattern")
        .hasMessageContaining("RE2");
  }
}
