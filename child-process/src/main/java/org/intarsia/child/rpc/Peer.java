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
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;

/** The other party of a connection. It is used, and calls back, only within its {@link Loop}. */
public final class Peer {
  private static final Logger LOG = Logger.getLogger(Peer.class.getName());
  private static final long MAX_UNREAD_BYTES = 64L << 20;
  private static final RawJson CLOSING_BRACE = RawJson.spelled("}");
  private static final Pattern LEADING_ID =
      Pattern.compile("^\\s*\\{[^{]*?\"id\"\\s*:\\s*(\\d+|\"[^\"\\\\]*\")");

  /** Hears all but the responses. */
  public interface Listener {
    /** A request or a notification. */
    void received(Message message);

    /** Something that is no message, with its id if that could be told. */
    void unreadable(RawJson id, RpcException problem);

    /** The connection has ended from the other side. The reason completes "It …". */
    void closed(String reason);
  }

  private record Pending(
      String method, long sentAt, Cancellable timeout, Consumer<Response> callback) {}

  private final String name;
  private final Transport transport;
  private final Loop loop;
  private final Listener listener;
  private final Outbox outbox;
  private final Thread writer;
  private final Map<Integer, Pending> pending = new HashMap<>();
  private int lastId;
  private OptionalLong unansweredSince = OptionalLong.empty();
  private boolean closed;

  public Peer(String name, Transport transport, Loop loop, Listener listener) {
    this.name = name;
    this.transport = transport;
    this.loop = loop;
    this.listener = listener;
    this.outbox = new Outbox(transport, MAX_UNREAD_BYTES);
    this.writer = Loop.daemon(name + "-writer", this::writeAll);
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
    Runnable giveUp =
        () -> {
          cancel(id);
          String late = "%s did not answer %s within %d ms.";
          callback.accept(
              Response.failure(
                  RpcException.REQUEST_FAILED, late.formatted(name, method, limit.toMillis())));
        };
    send(envelope().key("id").value(id).key("method").value(method), "params", params);
    pending.put(id, new Pending(method, now, loop.after(limit, giveUp), callback));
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
    outbox.close();
    List<Pending> unanswered = List.copyOf(pending.values());
    pending.clear();
    for (Pending each : unanswered) {
      each.timeout.cancel();
      Response failure = Response.failure(RpcException.REQUEST_FAILED, name + " " + reason + ".");
      loop.execute(() -> each.callback.accept(failure));
    }
  }

  /** Blocks, after {@link #close}, until all is written. Not to be called within the loop. */
  public void awaitWritten(Duration limit) throws InterruptedException {
    writer.join(limit.toMillis());
  }

  private void cancel(int id) {
    Pending call = pending.remove(id);
    if (call != null) {
      call.timeout.cancel();
      send("$/cancelRequest", RawJson.of(Json.object().put("id", id)));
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
    if (!outbox.offer(List.of(opening.buffer(), payload.buffer(), CLOSING_BRACE.buffer()))) {
      outbox.close();
      loop.after(Duration.ZERO, () -> lost("stopped reading its input"));
    }
  }

  private void writeAll() {
    try {
      outbox.drain();
    } catch (IOException | InterruptedException e) {
      // What it said before it went is still on the way, and the reader will see the end.
      loop.after(Duration.ofSeconds(1), () -> lost("closed its input"));
    } finally {
      transport.close();
    }
  }

  private void readAll() {
    String reason = "closed the connection";
    try {
      boolean open = true;
      while (open) {
        open = readOne();
      }
    } catch (IOException | UncheckedIOException e) {
      reason = "broke the connection (" + e.getMessage() + ")";
    } finally {
      String why = reason;
      loop.execute(() -> lost(why));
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
      loop.execute(() -> deliver(message));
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
    call.timeout.cancel();
    if (LOG.isLoggable(Level.FINER)) {
      double millis = (System.nanoTime() - call.sentAt) / 1e6;
      LOG.finer(String.format(Locale.ROOT, "%s answered %s in %.1f ms", name, call.method, millis));
    }
    call.callback.accept(response);
    return true;
  }

  private void lost(String reason) {
    if (!closed) {
      closed = true;
      listener.closed(reason);
      close(reason);
    }
  }
}
