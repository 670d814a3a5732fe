package org.intarsia.server.core.children;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.server.core.children.RequestThrottle.AT_ONCE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestThrottleTest {
  private static final int BLOCKS = 20_000;

  private final RequestThrottle throttle = new RequestThrottle();
  private final List<Consumer<Response>> asked = new ArrayList<>();
  private final List<Cancellable> calls = new ArrayList<>();
  private final List<Response> answers = new ArrayList<>();
  private boolean answersAtOnce;

  @BeforeEach
  void askAboutEveryBlock() {
    for (int i = 0; i < BLOCKS; i++) {
      throttle.inTurn(() -> calls.add(throttle.ask(answers::add, this::child)));
    }
  }

  private Cancellable child(Consumer<Response> callback) {
    asked.add(callback);
    if (answersAtOnce) {
      callback.accept(Response.NULL);
    }
    return Cancellable.NOTHING;
  }

  @Test
  void eachAnswerOrCancellationMakesRoomForOneMore() {
    assertThat(asked).hasSize(AT_ONCE);
    asked.get(0).accept(Response.NULL);
    calls.get(0).cancel();
    assertThat(asked).hasSize(AT_ONCE + 1);
    calls.get(1).cancel();
    assertThat(asked).hasSize(AT_ONCE + 2);
  }

  @Test
  void aFailureLetsAllThroughAtOnce() {
    asked.get(0).accept(Response.failure(RpcException.REQUEST_FAILED, "late"));
    assertThat(asked).hasSize(BLOCKS);
  }

  @Test
  void answersThatComeAtOnceDoNotDeepenTheStack() {
    answersAtOnce = true;
    asked.get(0).accept(Response.NULL);
    assertThat(answers).hasSize(BLOCKS - AT_ONCE + 1);
  }
}
