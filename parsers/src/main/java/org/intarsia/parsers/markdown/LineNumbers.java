package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.blocks.Line;

/** Finds the lines that a fence names by number, to highlight or to fold them. */
final class LineNumbers {
  private static final String LIST = "\\d[\\d\\s,|:-]*+";

  /** As in <code>js{1,3-4}</code>, {@code hl_lines="2 3"} and {@code :emphasize-lines: 2}. */
  private static final Pattern NAMED =
      Pattern.compile(
          "\\{\\s*+(?:\"[^\"]*+\":)?("
              + LIST
              + ")[}|a-z]|(?i)(?:lines?|line-numbers|highlight|mark|focus|ins|del|collapse)\\s*+[=:][\\s\"'\\[{(]*+("
              + LIST
              + "(?:[\"'],\\s*+[\"']"
              + LIST
              + ")*+)");

  private static final Pattern RUN = Pattern.compile("(\\d{1,6})(?:\\s*+[-:]\\s*+(\\d{1,6}))?");

  private LineNumbers() {}

  /** They stand after the fence, or among the options at the top of its cell. */
  static void pin(Fence fence, FenceCode cell, String text, Region.Builder region) {
    List<Line> header = fence.lines().subList(0, fence.lines().size() - cell.lines().size());
    pin(fence.info(), region);
    header.forEach(line -> pin(line.content(text), region));
  }

  static boolean areNamed(Fence fence) {
    return NAMED.matcher(fence.info()).find();
  }

  private static void pin(String options, Region.Builder region) {
    if (options.chars().noneMatch(Character::isDigit)) {
      return;
    }
    for (Matcher named = NAMED.matcher(options); named.find(); ) {
      Matcher run = RUN.matcher(named.group(named.start(1) >= 0 ? 1 : 2));
      while (run.find()) {
        int first = Math.max(1, Integer.parseInt(run.group(1)));
        int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
        region.pinLines(first - 1, Math.max(first, last));
      }
    }
  }
}
