package org.intarsia.server.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MessageFilterTest {
  private static final String LONG_LINE = "a".repeat(500);

  private static MessageFilter filter(String entry) {
    return MessageFilter.of(entry).orElseThrow();
  }

  @Test
  void aPatternThatWouldBacktrackForEverStillGivesItsAnswer() {
    MessageFilter filter = filter("/./ in /(.*.*){9}!/");
    assertThat(filter.isLinear()).isTrue();
    assertThat(filter.matches("wrong", LONG_LINE, List::of)).isFalse();
    assertThat(filter.matches("wrong", LONG_LINE + "\n!", List::of)).isTrue();
  }

  @Test
  void onePastLinearTimeWorksUntilItRunsOutOfTime() {
    MessageFilter filter = filter("/(?<!b)(.*.*){9}!/");
    assertThat(filter.isLinear()).isFalse();
    assertThat(filter.matches("!", "", List::of)).isTrue();
    assertThat(filter.matches(LONG_LINE, "", List::of)).isFalse();
    assertThat(filter.matches("!", "", List::of)).isFalse();
  }

  @Test
  void namesStandForThemselvesInEitherEngine() {
    for (String before : List.of("", "(?<!x)")) {
      MessageFilter filter = filter("/no (\\S+)/ in /" + before + "class $0 . $1/");
      assertThat(filter.matches("no a.b", "class $c { a.b", () -> List.of("d", "$c"))).isTrue();
      assertThat(filter.matches("no a.b", "class $c { axb", () -> List.of("$c"))).isFalse();
      assertThat(filter.matches("no a.b", "class  { a.b", List::of)).isFalse();
    }
  }
}
