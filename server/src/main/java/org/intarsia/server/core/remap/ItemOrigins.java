package org.intarsia.server.core.remap;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.core.children.Responder;
import org.jspecify.annotations.Nullable;

/**
 * Remembers recent answers, so that an item which comes back from the editor can go to its own
 * child exactly as that child wrote it. The editor holds only a ticket, and never sees the virtual
 * names and positions inside the item's data.
 */
public final class ItemOrigins {
  private static final long BYTES_PER_METHOD = 8 << 20;
  private static final int FEWEST_PER_METHOD = 4;
  private static final int MOST_PER_METHOD = 4096;
  private static final Pattern TICKET = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

  /**
   * An answer as it came.
   *
   * @param uri the document that was asked about, in the child's terms, or nothing
   */
  public record Answer(Responder from, String uri, long revision, RawJson json) {}

  /** One item of an answer. */
  public record Origin(Answer answer, RawJson item) {}

  private final class Recent {
    private final Deque<Integer> numbers = new ArrayDeque<>();
    private long bytes;

    void add(int number, Answer answer) {
      numbers.add(number);
      bytes += answer.json.length();
      while (numbers.size() > MOST_PER_METHOD
          || (bytes > BYTES_PER_METHOD && numbers.size() > FEWEST_PER_METHOD)) {
        bytes -= requireNonNull(answers.remove(numbers.remove())).json.length();
      }
    }
  }

  private final Map<Integer, Answer> answers = new HashMap<>();
  private final Map<String, Recent> byMethod = new HashMap<>();
  private int lastNumber;

  /** Issues the tickets of one answer. The answer is kept only if one is issued. */
  Function<RawJson, String> tickets(String method, Answer answer) {
    int number = ++lastNumber;
    return new Function<>() {
      private @Nullable String prefix;

      @Override
      public String apply(RawJson item) {
        if (prefix == null) {
          prefix = number + ".";
          answers.put(number, answer);
          byMethod.computeIfAbsent(method, any -> new Recent()).add(number, answer);
        }
        return prefix.concat(Integer.toString(item.offset()));
      }
    };
  }

  public Optional<Origin> redeem(JsonNode ticket) {
    Matcher parts = TICKET.matcher(ticket.asText());
    return Optional.ofNullable(
            parts.matches() ? answers.get(Integer.parseInt(parts.group(1))) : null)
        .map(answer -> new Origin(answer, answer.json.at(Integer.parseInt(parts.group(2)))))
        .filter(origin -> origin.item.isObject());
  }
}
