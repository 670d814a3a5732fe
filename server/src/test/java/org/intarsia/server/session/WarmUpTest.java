package org.intarsia.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.intarsia.child.json.RawJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WarmUpTest {
  @Test
  @Timeout(60)
  void takesThePathsOfARealSessionToTheirEnd() {
    Map<String, RawJson> responses = WarmUp.run();
    assertThat(responses.values()).allMatch(response -> response.get("error").isMissing());
    assertThat(line(responses, "hover", "/range")).isEqualTo(3);
    assertThat(line(responses, "completion", "/items/119/textEdit/range")).isEqualTo(3);
    assertThat(line(responses, "definition", "/0/range")).isEqualTo(3);
  }

  private static int line(Map<String, RawJson> responses, String feature, String range) {
    RawJson result = responses.get("textDocument/" + feature).get("result");
    return result.tree().at(range + "/start/line").asInt();
  }
}
