package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * Finds the code that a comment keeps from formatters, in the words of Prettier, oxfmt, Biome,
 * Deno, dprint, Ruff, Black or blacken-docs. An instance serves one tree.
 */
public final class OptOuts {
  /** A comment of any language that has a line to itself. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?m)^(?<margin>[ \\t>\\uFEFF]*+)(?:<!--|\\{?/\\*|//|#|--)[ \\t]*+"
              + "(?:(?:prettier|oxfmt|deno-fmt|dprint|biome)-ignore(?:-(?<range>start|end|file|all))?"
              + "(?: format\\b.*+)?"
              + "|(?:fmt|blacken-docs): ?(?<switch>off|on))"
              + "[ \\t]*+(?:-->|\\*/}?)?[ \\t]*+$");

  private static final Pattern OPENER = Pattern.compile("```++|~~~++|<(script|style)\\b");
  private static final Pattern ITEM = Pattern.compile("(?:[-*+]|\\d++[.)]) ");

  private final Map<RegionNode, List<Span>> byParent = new HashMap<>();

  /** Whether a region, or one around it, is to stay as it is written. */
  public boolean covers(RegionNode node) {
    RegionNode parent = node.parent().orElse(null);
    if (parent == null) {
      return false;
    }
    int start = node.region().extent().start();
    return node.region().isFrozen()
        || byParent.computeIfAbsent(parent, OptOuts::around).stream()
            .anyMatch(span -> span.start() <= start && start <= span.end())
        || covers(parent);
  }

  /** The stretches of a text that its comments cover. */
  static List<Span> in(String text) {
    return in(text, List.of());
  }

  /** A comment inside a block of code speaks for that block alone. */
  private static List<Span> around(RegionNode parent) {
    return in(
        parent.region().text(),
        parent.children().stream()
            .map(RegionNode::region)
            .filter(region -> region.isFrozen() || region.allows(Feature.FORMATTING))
            .map(Region::extent)
            .toList());
  }

  private static List<Span> in(String text, List<Span> blocks) {
    List<Span> spans = new ArrayList<>();
    if (!text.contains("-ignore") && !text.contains("off")) {
      return spans;
    }
    int off = -1;
    for (Matcher comment = COMMENT.matcher(text); comment.find(); ) {
      Span place = new Span(comment.end("margin"), comment.end());
      if (blocks.stream().anyMatch(block -> block.contains(place))) {
        continue;
      }
      String word =
          comment.group("range") != null ? comment.group("range") : comment.group("switch");
      if (word == null) {
        spans.add(
            new Span(
                place.start(), endOfNext(text, place.end(), comment.group("margin").length())));
      } else if (word.equals("file") || word.equals("all")) {
        spans.add(new Span(0, text.length()));
      } else if (word.equals("start") || word.equals("off")) {
        off = off < 0 ? place.start() : off;
      } else if (off >= 0) {
        spans.add(new Span(off, place.end()));
        off = -1;
      }
    }
    if (off >= 0) {
      spans.add(new Span(off, text.length()));
    }
    return spans;
  }

  /**
   * The end of what a comment stands before. In any language that is a fence or an element of code,
   * or else a line with those that are indented under it, that close it, or that are more items of
   * its list.
   */
  private static int endOfNext(String text, int commentEnd, int margin) {
    int end = commentEnd;
    String closer = "";
    boolean isList = false;
    for (int line = Lines.next(text, end); line < text.length(); line = Lines.next(text, line)) {
      int content = Skip.over(text, line, " \t>");
      if (Lines.isBlankFrom(text, content)) {
        continue;
      }
      Matcher opener = OPENER.matcher(text).region(content, text.length());
      boolean opens = opener.lookingAt();
      boolean isItem = ITEM.matcher(text).region(content, text.length()).lookingAt();
      if (end == commentEnd) {
        closer = !opens ? "" : opener.group(1) == null ? opener.group() : "</" + opener.group(1);
        content = opens ? opener.end() : content;
        isList = isItem;
      } else if (closer.isEmpty() && content - line <= margin && !(isList && isItem)) {
        if (opens
            || !("})]`".indexOf(text.charAt(content)) >= 0 || text.startsWith("</", content))) {
          break;
        }
      }
      String rest = text.substring(content, Lines.end(text, line));
      if (!closer.isEmpty()
          && (closer.startsWith("<") ? rest.contains(closer) : rest.startsWith(closer))) {
        return Lines.end(text, line);
      }
      end = Lines.end(text, line);
    }
    return end;
  }
}
