package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.EditRefusedException;

/** A request of the editor. It is answered exactly once, whatever fails on the way. */
public final class Request {
  private static final Logger LOG = Logger.getLogger(Request.class.getName());

  private final String method;
  private final JsonNode params;
  private final Consumer<Response> answer;
  private final List<Cancellable> work = new ArrayList<>();
  private boolean done;
  private boolean isInner;

  public Request(String method, JsonNode params, Consumer<Response> answer) {
    this.method = method;
    this.params = params;
    this.answer = answer;
  }

  /**
   * One that Intarsia makes itself. It also reaches the servers of a file that is only borrowed.
   */
  public static Request inner(String method, JsonNode params, Consumer<Response> answer) {
    Request request = new Request(method, params, answer);
    request.isInner = true;
    return request;
  }

  public boolean isInner() {
    return isInner;
  }

  public String method() {
    return method;
  }

  public JsonNode params() {
    return params;
  }

  public boolean isDone() {
    return done;
  }

  /** Names work that is of no use once the request is answered or cancelled. */
  public void owns(Cancellable pending) {
    if (done) {
      pending.cancel();
    } else {
      work.add(pending);
    }
  }

  /** Runs a step towards the answer. If it throws, that is the answer. */
  public void attempt(Runnable step) {
    if (done) {
      return;
    }
    try {
      step.run();
    } catch (RpcException e) {
      end(new Response(RawJson.NULL, e));
    } catch (EditRefusedException e) {
      end(Response.failure(RpcException.REQUEST_FAILED, refusal(e)));
    } catch (MalformedJsonException e) {
      String problem = "A server's answer to " + method + " is not JSON: " + e.getMessage() + ".";
      LOG.warning(problem);
      end(Response.failure(RpcException.REQUEST_FAILED, problem));
    } catch (RuntimeException | StackOverflowError e) {
      LOG.log(Level.SEVERE, method + " failed", e);
      end(
          Response.failure(
              RpcException.INTERNAL_ERROR, "Intarsia failed on " + method + ". Its log says why."));
    }
  }

  public static RpcException changedMeanwhile() {
    return new RpcException(RpcException.CONTENT_MODIFIED, "The file has changed in the meantime.");
  }

  public static String refusal(EditRefusedException cause) {
    return "The edit was refused: " + cause.getMessage() + ".";
  }

  public void succeed(RawJson result) {
    end(Response.of(result));
  }

  public void end(Response response) {
    if (!done) {
      done = true;
      answer.accept(response);
      work.forEach(Cancellable::cancel);
      work.clear();
    }
  }
}
