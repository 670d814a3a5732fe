package org.intarsia.parsers.yaml;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.parsers.lexing.Lines;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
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

  /** Keeps the time linear where each of many mappings merges the one before it. */
  private static final int MAX_MERGED = 256;

  private static final class Open {
    private final YamlNode node;
    private final boolean isMapping;
    private final Optional<Anchor> anchor;
    private @Nullable String key;

    Open(boolean isMapping, String tag, Optional<Anchor> anchor) {
      this.node = YamlNode.collection(tag);
      this.isMapping = isMapping;
      this.anchor = anchor;
    }

    /** Takes in what a merge key names, under the mapping's own members. */
    void merge() {
      YamlNode merged = node.members().remove("<<");
      if (merged != null) {
        for (YamlNode each : merged.items().isEmpty() ? List.of(merged) : merged.items()) {
          each.members().entrySet().stream()
              .limit(MAX_MERGED)
              .forEach(member -> node.members().putIfAbsent(member.getKey(), member.getValue()));
        }
      }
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
      Open stream = new Open(false, "", Optional.empty());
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
    Map<Anchor, YamlNode> anchored = new HashMap<>();
    for (Event event : new Parse(settings).parseString(text)) {
      if (event instanceof ScalarEvent scalar) {
        YamlNode node = YamlNode.of(scalar);
        scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor, node));
        open.getFirst().add(node);
      } else if (event instanceof AliasEvent alias) {
        open.getFirst().add(anchored.getOrDefault(alias.getAlias(), YamlNode.MISSING));
      } else if (event instanceof CollectionEndEvent) {
        // Its anchor counts only from here, so that no node holds itself.
        Open closed = open.pop();
        closed.merge();
        closed.anchor.ifPresent(anchor -> anchored.put(anchor, closed.node));
      } else if (event instanceof CollectionStartEvent start) {
        if (open.size() > MAX_DEPTH) {
          return;
        }
        Open inner =
            new Open(
                event instanceof MappingStartEvent, start.getTag().orElse(""), start.getAnchor());
        open.getFirst().add(inner.node);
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
