package org.intarsia.parsers.doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Line;

/** Reads a comment of JSDoc or TSDoc. */
final class JsDoc {
  /** A decorator in an example starts with a capital, or is called. */
  private static final Pattern TAG =
      Pattern.compile("[ \\t]*+@([a-z]\\w*+)(?![(.])[ \\t]*+(?:<caption>.*</caption>)?");

  private static final Pattern FENCE = Pattern.compile("[ \\t]*+(?:```|~~~)");
  private static final Pattern ENDS_LIKE_CODE = Pattern.compile("[(\\[{,;][ \\t]*+$");

  private JsDoc() {}

  static void read(Comment comment, Examples examples) {
    String text = examples.host().text();
    List<Line> lines = comment.lines();
    int first = 0;
    boolean isInFence = false;
    for (int i = 0; i <= lines.size(); i++) {
      if (i == lines.size()
          || (i > first && !isInFence && lines.get(i).matcher(TAG, text).lookingAt())) {
        readSection(lines.subList(first, i), examples);
        first = i;
      } else if (lines.get(i).matcher(FENCE, text).lookingAt()) {
        isInFence = !isInFence;
      }
    }
  }

  /** An example with no fence is code as a whole, but for a title beside its tag. */
  private static void readSection(List<Line> lines, Examples examples) {
    Host host = examples.host();
    Matcher tag = lines.isEmpty() ? null : lines.get(0).matcher(TAG, host.text());
    if (tag == null || !tag.lookingAt() || !tag.group(1).equals("example")) {
      examples.addFences(lines, "");
      return;
    }
    List<Line> all = new ArrayList<>(lines);
    Line beside = Examples.part(lines.get(0), tag.end(), lines.get(0).end());
    all.set(0, beside);
    if (examples.addFences(all, host.language()).size() == all.size()) {
      List<Line> below = examples.trimmed(lines.subList(1, lines.size()));
      boolean isCode = below.isEmpty() || beside.matcher(ENDS_LIKE_CODE, host.text()).find();
      examples.add(host.language(), isCode ? examples.trimmed(all) : below);
    }
  }
}
