package org.intarsia.child.rpc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;

/** A JSON-RPC connection to an editor or a child. Calls and callbacks run in its {@link Loop}. */
public final class Peer {
  private static final Logger LOG = Logger.getLogger(Peer.class.getName());
  private static final RawJson CLOSING_BRACE = RawJson.spelled("}");
  private static final Pattern LEADING_ID =
      Pattern.compile("^\\s*\\{[^{]*?\"id\"\\s*:\\s*(\\d+|\"[^\"\\\\]*\")");

  /** Gets all that arrives except responses, which go to the callbacks of their requests. */
  public interface Listener {
    /** A request or a notification. */
    void received(Message message);

    /** Something that is no message, with its id if that could be told. */
    default void unreadable(RawJson id, RpcException problem) {}

    /** The other side is gone, and what is pending fails next. The reason completes "It …". */
    default void closed(String reason) {}

    /** The other side has ended the connection in good order. */
    default void hungUp(String reason) {
      closed(reason);
    }
  }

  /** A request that awaits its answer, which will show that all before {@code end} was read. */
  private record Pending(
      String method, long sentAt, Duration limit, long end, Consumer<Response> callback) {
    Duration timeLeft() {
      return limit.minusNanos(System.nanoTime() - sentAt);
    }
  }

  private final String name;
  private final Transport transport;
  private final Loop loop;
  private final Listener listener;
  private final MessageWriter writer;
  private final Map<Integer, Pending> pending = new HashMap<>();
  private final Alarm deadline;
  private int lastId;
  private boolean isEditor;
  private OptionalLong unansweredSince = OptionalLong.empty();
  private boolean closed;

  public Peer(String name, Transport transport, Loop loop, Listener listener) {
    this.name = name;
    this.transport = transport;
    this.loop = loop;
    this.listener = listener;
    this.writer =
        new MessageWriter(name, transport, loop, reason -> lost(reason, listener::closed));
    this.deadline = new Alarm(loop, this::giveUpOnLate);
  }

  /** Starts it as the editor's connection, to which the thread of a child may write directly. */
  public void startAsEditor() {
    isEditor = true;
    start();
  }

  public void start() {
    writer.start();
    Loop.daemon(name + "-reader", this::readAll).start();
  }

  /** The callback runs once, at the latest when the time is up, unless the call is cancelled. */
  public Cancellable request(
      String method, RawJson params, Duration limit, Consumer<Response> callback) {
    if (closed) {
      callback.accept(Response.failure(RpcException.REQUEST_FAILED, name + " has stopped."));
      return Cancellable.NOTHING;
    }
    int id = ++lastId;
    long now = System.nanoTime();
    unansweredSince = OptionalLong.of(unansweredSince.orElse(now));
    send(envelope().key("id").value(id).key("method").value(method), "params", params);
    pending.put(id, new Pending(method, now, limit, writer.position(), callback));
    deadline.within(limit);
    return () -> cancel(id);
  }

  public void send(String method, RawJson params) {
    send(envelope().key("method").value(method), "params", params);
  }

  public void respond(RawJson id, Response response) {
    JsonOut head = envelope().key("id").value(id);
    RpcException error = response.error();
    if (error == null) {
      send(head, "result", response.result().isMissing() ? RawJson.NULL : response.result());
    } else {
      ObjectNode details =
          Json.object().put("code", error.code()).put("message", error.getMessage());
      send(head, "error", RawJson.of(details));
    }
  }

  public boolean isQuiet() {
    return pending.isEmpty();
  }

  /** For how long it has answered nothing, though it was asked. */
  public Duration silence() {
    long now = System.nanoTime();
    return Duration.ofNanos(now - unansweredSince.orElse(now));
  }

  /** Fails what is pending and hears no more. The transport closes once all is written. */
  public void close(String reason) {
    closed = true;
    writer.close();
    List<Pending> unanswered = List.copyOf(pending.values());
    pending.clear();
    for (Pending each : unanswered) {
      Response failure = Response.failure(RpcException.REQUEST_FAILED, name + " " + reason + ".");
      loop.execute(() -> each.callback.accept(failure));
    }
  }

  /** Blocks, after {@link #close}, until all is written. Not to be called within the loop. */
  public void awaitWritten(Duration limit) throws InterruptedException {
    writer.awaitWritten(limit);
  }

  private void cancel(int id) {
    if (pending.remove(id) != null) {
      send("$/cancelRequest", RawJson.of(Json.object().put("id", id)));
    }
  }

  private void giveUpOnLate() {
    for (int id : new TreeSet<>(pending.keySet())) {
      // An earlier callback may have cancelled it.
      Pending call = pending.get(id);
      if (call != null && call.timeLeft().isNegative()) {
        cancel(id);
        String late =
            "%s did not answer %s within %d ms."
                .formatted(name, call.method, call.limit.toMillis());
        loop.execute(
            () -> call.callback.accept(Response.failure(RpcException.REQUEST_FAILED, late)));
      } else if (call != null) {
        deadline.within(call.timeLeft());
      }
    }
  }

  private static JsonOut envelope() {
    return new JsonOut().open('{').key("jsonrpc").value("2.0");
  }

  private void send(JsonOut head, String key, RawJson payload) {
    RawJson opening = (payload.isMissing() ? head : head.key(key)).done();
    if (LOG.isLoggable(Level.FINEST)) {
      LOG.finest("to " + name + ": " + opening + payload + CLOSING_BRACE);
    }
    writer.send(List.of(opening.buffer(), payload.buffer(), CLOSING_BRACE.buffer()), isEditor);
  }

  private void readAll() {
    Runnable end = () -> lost("closed the connection", listener::hungUp);
    try {
      boolean open = true;
      while (open) {
        open = readOne();
      }
    } catch (IOException | UncheckedIOException e) {
      end = () -> lost("broke the connection (" + e.getMessage() + ")", listener::closed);
    } finally {
      loop.execute(end);
    }
  }

  /** A method of its own, so that no variable holds a large message while the next is awaited. */
  private boolean readOne() throws IOException {
    Transport.Arrival arrival = transport.read().orElse(null);
    if (arrival instanceof Transport.Body body) {
      parse(body.json());
    } else if (arrival instanceof Transport.Unreadable unreadable) {
      int code =
          unreadable.head().isEmpty() ? RpcException.PARSE_ERROR : RpcException.REQUEST_FAILED;
      refuse(unreadable.head(), new RpcException(code, unreadable.problem()));
    }
    return arrival != null;
  }

  private void parse(RawJson body) {
    if (LOG.isLoggable(Level.FINEST)) {
      LOG.finest("from " + name + ": " + body);
    }
    try {
      Message message = Message.parse(body);
      if (isEditor) {
        loop.execute(() -> deliver(message));
      } else {
        loop.executeAndWait(() -> deliver(message));
      }
    } catch (MalformedJsonException e) {
      RpcException problem =
          new RpcException(RpcException.PARSE_ERROR, "not JSON: " + e.getMessage());
      refuse(
          body.length() < 4096 && !body.asLatin1().contains("\"method\"") ? body.toString() : "",
          problem);
    } catch (RpcException e) {
      refuse("", e);
    }
  }

  /** If the start of what could not be read shows a response's id, that request ends at once. */
  private void refuse(String head, RpcException problem) {
    Matcher found = LEADING_ID.matcher(head);
    RawJson id = found.find() ? RawJson.spelled(found.group(1)) : RawJson.NULL;
    loop.execute(
        () -> {
          boolean ended =
              !head.contains("\"method\"") && finish(id, new Response(RawJson.NULL, problem));
          if (!ended && !closed) {
            listener.unreadable(id, problem);
          }
        });
  }

  private void deliver(Message message) {
    if (closed) {
      return;
    }
    if (!message.method().isEmpty()) {
      listener.received(message);
    } else if (!finish(message.id(), message.asResponse())
        && message.result().isMissing()
        && message.error().isMissing()) {
      listener.unreadable(
          message.id(), new RpcException(RpcException.INVALID_REQUEST, "it has no method"));
    }
  }

  private boolean finish(RawJson id, Response response) {
    unansweredSince = OptionalLong.empty();
    Pending call = pending.remove(id.asInt(0));
    if (call == null) {
      return false;
    }
    writer.wasReadUpTo(call.end);
    if (LOG.isLoggable(Level.FINER)) {
      double millis = (System.nanoTime() - call.sentAt) / 1e6;
      LOG.finer(String.format(Locale.ROOT, "%s answered %s in %.1f ms", name, call.method, millis));
    }
    call.callback.accept(response);
    return true;
  }

  private void lost(String reason, Consumer<String> tell) {
    if (!closed) {
      closed = true;
      tell.accept(reason);
      close(reason);
    }
  }
}
