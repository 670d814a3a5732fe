package org.intarsia.parsers.yaml;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.parsers.lexing.Lines;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML into {@link YamlNode}s, and passes over a few lines that are half typed. */
final class YamlReader {
  private static final int MAX_DEPTH = 64;

  /** So many broken lines are passed over. After that, what lies above the next one counts. */
  private static final int MAX_FAULTS = 3;

  private static final class Open {
    private final YamlNode node = YamlNode.collection();
    private final boolean isMapping;
    private @Nullable String key;

    Open(boolean isMapping) {
      this.isMapping = isMapping;
    }

    void add(YamlNode child) {
      if (!isMapping) {
        node.items().add(child);
      } else if (key == null) {
        key = child.value();
      } else {
        node.members().putIfAbsent(key, child);
        key = null;
      }
    }
  }

  private YamlReader() {}

  /** The documents of a text. Marks count in UTF-16, and values are only fit to be compared. */
  static List<YamlNode> read(String text) {
    char[] plain = plain(text);
    for (int faults = 0; ; faults++) {
      Open stream = new Open(false);
      try {
        readInto(stream, new String(plain));
      } catch (MarkedYamlEngineException fault) {
        if (faults < MAX_FAULTS && blankLineOf(fault, text, plain)) {
          continue;
        }
      } catch (YamlEngineException | IllegalArgumentException fault) {
        // The library lets the second escape for a bad number in an escape or a directive.
        return stream.node.items();
      }
      return stream.node.items();
    }
  }

  /** The library counts code points, and refuses control characters. */
  private static char[] plain(String text) {
    char[] plain = text.toCharArray();
    for (int at = 0; at < plain.length; at++) {
      char c = plain[at];
      boolean usual =
          (c >= ' ' && c <= '~')
              || c == '\n'
              || c == '\r'
              || c == '\t'
              || (at == 0 && c == '\uFEFF');
      plain[at] = usual ? c : 'x';
    }
    return plain;
  }

  private static void readInto(Open stream, String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    Deque<Open> open = new ArrayDeque<>(List.of(stream));
    for (Event event : new Parse(settings).parseString(text)) {
      if (event instanceof ScalarEvent scalar) {
        open.getFirst().add(new YamlNode(Map.of(), List.of(), Optional.of(scalar)));
      } else if (event instanceof AliasEvent) {
        open.getFirst().add(YamlNode.MISSING);
      } else if (event instanceof CollectionEndEvent) {
        open.pop();
      } else if (event instanceof CollectionStartEvent start) {
        if (open.size() > MAX_DEPTH) {
          return;
        }
        Open inner = new Open(event instanceof MappingStartEvent);
        // A tag, such as GitLab's !reference, gives the items a meaning of its own.
        open.getFirst().add(start.getTag().isPresent() ? YamlNode.MISSING : inner.node);
        open.push(inner);
      }
    }
  }

  private static boolean blankLineOf(MarkedYamlEngineException fault, String text, char[] plain) {
    boolean startedEarlier = fault.getContext() != null && fault.getContext().contains("scanning");
    Optional<Mark> place =
        startedEarlier ? fault.getContextMark().or(fault::getProblemMark) : fault.getProblemMark();
    place
        .map(mark -> Math.min(mark.getIndex(), text.length()))
        .ifPresent(at -> Arrays.fill(plain, Lines.start(text, at), Lines.end(text, at), ' '));
    return place.isPresent();
  }
}
