package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A host format for tests. A block is the lines between "prefix[" and "prefix]", each with that
 * prefix. A quotation is «text» within a line, where a backslash escapes itself and the marks.
 */
final class ToyHost {
  private static final Pattern OPENING = Pattern.compile("([> ]*)\\[");

  private ToyHost() {}

  static RegionNode parse(String text) {
    return RegionNode.grow(
        text,
        "toy",
        node -> node.region().language().equals("toy") ? regions(node.region().text()) : List.of());
  }

  static VirtualDocument documentOf(RegionNode node) {
    return VirtualDocument.builder("code").own(node).build();
  }

  static String block(String prefix, String language, String content, String lineBreak) {
    return Stream.of(Stream.of("[" + language), content.lines(), Stream.of("]" + language))
        .flatMap(lines -> lines)
        .map(line -> (line.isEmpty() ? prefix.stripTrailing() : prefix + line) + lineBreak)
        .collect(Collectors.joining());
  }

  static String escape(String text) {
    return text.replaceAll("[\\\\«»]", "\\\\$0");
  }

  private static List<Region> regions(String content) {
    Text text = Text.of(content);
    List<Region> regions = new ArrayList<>();
    for (int line = 0; line < text.lineCount() - 1; line++) {
      String opening = content.substring(text.lineStart(line), text.lineEnd(line));
      Matcher matcher = OPENING.matcher(opening);
      if (matcher.lookingAt()) {
        String prefix = matcher.group(1);
        String language = opening.substring(matcher.end());
        Region.Builder block =
            Region.in(content, language, text.lineStart(line + 1))
                .wholeLines(prefix)
                .delimitedBy("]");
        for (line++; line < text.lineCount() - 1; line++) {
          String row = content.substring(text.lineStart(line), text.lineEnd(line));
          boolean blank = row.equals(prefix.stripTrailing());
          if (row.equals(prefix + "]" + language) || !(blank || row.startsWith(prefix))) {
            break;
          }
          if (row.startsWith(prefix + "=>")) {
            block.skip(text.lineStart(line), text.lineStart(line + 1));
          } else {
            block.copy(
                text.lineStart(line) + (blank ? row.length() : prefix.length()),
                text.lineStart(line + 1));
          }
        }
        regions.add(block.build());
      } else if (opening.startsWith("«")) {
        regions.add(quotation(content, text.lineStart(line) + 1, text.lineEnd(line)));
      }
    }
    return regions;
  }

  private static Region quotation(String content, int start, int lineEnd) {
    Region.Builder quoted =
        Region.in(content, "code", start).escapedBy(ToyHost::escape).copy(start, start);
    for (int at = start; at < lineEnd && content.charAt(at) != '»'; at++) {
      if (content.charAt(at) == '\\' && at + 1 < lineEnd) {
        quoted.decode(at, at + 2, content.substring(at + 1, at + 2));
        at++;
      } else {
        quoted.copy(at, at + 1);
      }
    }
    return quoted.build();
  }
}
