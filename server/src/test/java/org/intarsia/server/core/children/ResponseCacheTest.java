package org.intarsia.server.core.children;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.junit.jupiter.api.Test;

class ResponseCacheTest {
  private static final String FOLDS = "textDocument/foldingRange";
  private static final String BLOCK = "file:///intarsia__1_1.css";
  private static final String OTHER_BLOCK = "file:///intarsia__1_2.css";

  private Duration time = Duration.ZERO;
  private final ResponseCache cache = new ResponseCache(() -> time.toNanos());
  private final List<Consumer<Response>> asked = new ArrayList<>();
  private final List<Response> answers = new ArrayList<>();

  @Test
  void onlyAChangedBlockIsAskedAgain() {
    time = Duration.ofMinutes(1);
    assertThat(List.of(ask(FOLDS, BLOCK), ask(FOLDS, OTHER_BLOCK))).containsExactly(1, 2);
    cache.forget(BLOCK);
    assertThat(List.of(ask(FOLDS, BLOCK), ask(FOLDS, OTHER_BLOCK))).containsExactly(3, 2);
    cache.forgetAll();
    assertThat(ask(FOLDS, OTHER_BLOCK)).isEqualTo(4);
  }

  @Test
  void filesAndOtherRequestsAreAlwaysAsked() {
    assertThat(ResponseCache.covers(FOLDS, about(BLOCK))).isTrue();
    assertThat(ResponseCache.covers(FOLDS, about("file:///a.css"))).isFalse();
    assertThat(ResponseCache.covers("textDocument/hover", about(BLOCK))).isFalse();
  }

  @Test
  void anAnswerLastsNoLongerThanItsChildHadRunNorHalfAMinute() {
    List<Integer> given = new ArrayList<>();
    for (int second : List.of(2, 3, 4, 7, 8, 100, 114, 130)) {
      time = Duration.ofSeconds(second);
      given.add(ask(FOLDS, BLOCK));
    }
    assertThat(given).containsExactly(1, 1, 2, 2, 3, 4, 4, 5);
  }

  @Test
  void neitherAFailureNorAnAnswerAboutAnOlderTextIsKept() {
    time = Duration.ofMinutes(1);
    send(FOLDS, BLOCK);
    asked.get(0).accept(Response.failure(RpcException.REQUEST_FAILED, "no"));
    send(FOLDS, BLOCK);
    cache.forget(BLOCK);
    asked.get(1).accept(Response.of(RawJson.spelled("2")));
    assertThat(ask(FOLDS, BLOCK)).isEqualTo(3);
  }

  /** The child answers each question with its number. */
  private int ask(String method, String uri) {
    int before = asked.size();
    send(method, uri);
    if (asked.size() > before) {
      asked.get(before).accept(Response.of(RawJson.spelled("" + asked.size())));
    }
    return answers.get(answers.size() - 1).result().asInt(0);
  }

  private static RawJson about(String uri) {
    return RawJson.spelled("{\"textDocument\":{\"uri\":\"" + uri + "\"}}");
  }

  private void send(String method, String uri) {
    cache.request(
        method,
        about(uri),
        answers::add,
        callback -> {
          asked.add(callback);
          return Cancellable.NOTHING;
        });
  }
}
