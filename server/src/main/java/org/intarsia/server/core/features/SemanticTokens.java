package org.intarsia.server.core.features;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.routing.Replies;
import org.intarsia.server.core.routing.Reply;
import org.intarsia.server.core.routing.RoutedRequest;
import org.intarsia.server.files.Range;

/**
 * Merges the semantic tokens of all servers. Where they overlap, the inner region wins, then
 * priority.
 */
final class SemanticTokens {
  private static final int FIELDS = 5;

  private record Token(Span span, int type, int modifiers) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Sent(String id, int[] data) {}

  private final TokenLegend legend;
  private final Documents documents;
  private final Map<HostFile, Sent> lastSent = new WeakHashMap<>();
  private int lastId;

  SemanticTokens(TokenLegend legend, Documents documents) {
    this.legend = legend;
    this.documents = documents;
  }

  /** Asks a child in whichever way it offers. A delta is always made here. */
  static Optional<RoutedRequest> asOffered(RoutedRequest routed) {
    View view = requireNonNull(routed.view());
    ObjectNode params = routed.params();
    params.remove("previousResultId");
    if (isOn(routed.options().path("range"))
        && (params.has("range") || !isOn(routed.options().path("full")))) {
      Span whole = new Span(0, view.text().length());
      params.putIfAbsent("range", Range.of(whole, view.text(), routed.to().encoding()).json());
      return Optional.of(routed.as("textDocument/semanticTokens/range"));
    }
    params.remove("range");
    return Optional.of(routed.as("textDocument/semanticTokens/full"));
  }

  private static boolean isOn(JsonNode option) {
    return option.isObject() || option.booleanValue();
  }

  RawJson merge(Replies replies) {
    JsonNode params = replies.request().params();
    HostFile host = documents.known(params.at("/textDocument/uri").asText()).orElse(null);
    if (host == null) {
      return RawJson.NULL;
    }
    Snapshot snapshot =
        replies.all().isEmpty()
            ? host.snapshot()
            : requireNonNull(replies.all().get(0).routed().view()).snapshot();
    PositionEncoding encoding = replies.editor().encoding();
    Span wanted =
        Range.parse(params.path("range"))
            .map(range -> range.in(snapshot.text(), encoding))
            .orElse(new Span(0, snapshot.text().length()));
    int[] data = encode(paint(replies, snapshot, wanted), snapshot.text(), encoding);
    JsonOut out = new JsonOut().open('{');
    if (params.has("range")) {
      return numbers(out.key("data"), data, 0, data.length).close('}').done();
    }
    Sent now = new Sent(Integer.toString(++lastId), data);
    Sent before = lastSent.put(host, now);
    out.key("resultId").value(now.id);
    if (before != null && before.id.equals(params.path("previousResultId").asText())) {
      return delta(before.data, data, out.key("edits").open('[')).close(']').close('}').done();
    }
    return numbers(out.key("data"), data, 0, data.length).close('}').done();
  }

  private List<Token> paint(Replies replies, Snapshot snapshot, Span wanted) {
    List<Token> painted = new ArrayList<>();
    BitSet taken = new BitSet();
    Text text = snapshot.text();
    for (Reply reply : replies.innermostFirst()) {
      if (!requireNonNull(reply.routed().view()).snapshot().equals(snapshot)) {
        throw Request.changedMeanwhile();
      }
      for (Token token : decode(reply)) {
        int limit = Math.min(token.span.end(), text.lineEnd(text.lineAt(token.span.start())));
        int start = token.span.overlaps(wanted) ? taken.nextClearBit(token.span.start()) : limit;
        while (start < limit) {
          int end = start;
          while (end < limit && !taken.get(end)) {
            end++;
          }
          painted.add(new Token(new Span(start, end), token.type, token.modifiers));
          taken.set(start, end);
          start = taken.nextClearBit(end);
        }
      }
    }
    painted.sort(Comparator.comparingInt(token -> token.span.start()));
    return painted;
  }

  private List<Token> decode(Reply reply) {
    int[] types = legend.typesOf(reply.routed().options().path("legend"));
    int[] modifierBits = legend.modifiersOf(reply.routed().options().path("legend"));
    int[] data =
        reply.json().get("data").elements().stream().mapToInt(each -> each.asInt(0)).toArray();
    List<Token> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i + FIELDS <= data.length; i += FIELDS) {
      column = data[i] == 0 ? column + data[i + 1] : data[i + 1];
      line += data[i];
      int type = data[i + 3] >= 0 && data[i + 3] < types.length ? types[data[i + 3]] : -1;
      int modifiers = 0;
      for (int bit = 0; bit < Math.min(Integer.SIZE, modifierBits.length); bit++) {
        modifiers |= (data[i + 4] >>> bit & 1) * modifierBits[bit];
      }
      Range range = new Range(new Position(line, column), new Position(line, column + data[i + 2]));
      Span span = reply.translation().hostSpan(range).orElse(null);
      if (type >= 0 && span != null) {
        tokens.add(new Token(span, type, modifiers));
      }
    }
    return tokens;
  }

  private static int[] encode(List<Token> tokens, Text text, PositionEncoding encoding) {
    IntStream.Builder data = IntStream.builder();
    Position last = new Position(0, 0);
    for (Token token : tokens) {
      Range range = Range.of(token.span, text, encoding);
      Position start = range.start();
      data.add(start.line() - last.line())
          .add(start.character() - (start.line() == last.line() ? last.character() : 0))
          .add(range.end().character() - start.character())
          .add(token.type)
          .add(token.modifiers);
      last = start;
    }
    return data.build().toArray();
  }

  /** One edit of whole tokens, or none. */
  private static JsonOut delta(int[] before, int[] after, JsonOut out) {
    int differsAt = Arrays.mismatch(before, after);
    if (differsAt < 0) {
      return out;
    }
    int head = differsAt / FIELDS * FIELDS;
    int tail = 0;
    while (tail < Math.min(before.length, after.length) - head
        && before[before.length - tail - 1] == after[after.length - tail - 1]) {
      tail++;
    }
    tail = tail / FIELDS * FIELDS;
    out.open('{').key("start").value(head).key("deleteCount").value(before.length - tail - head);
    return numbers(out.key("data"), after, head, after.length - tail).close('}');
  }

  private static JsonOut numbers(JsonOut out, int[] data, int from, int to) {
    out.open('[');
    Arrays.stream(data, from, to).forEach(out::value);
    return out.close(']');
  }
}
