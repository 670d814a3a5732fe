package org.intarsia.mapping;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Random code inside random levels of the toy host. */
record Nesting(String code, boolean quoted, List<String> prefixes, String lineBreak) {
  private static final List<String> PIECES =
      List.of("a", "bc", " ", "  ", "\n", "\n", "\\", "»", "é", ";", ">");

  static Nesting random(Random random) {
    List<String> prefixes =
        random
            .ints(1 + random.nextInt(2), 0, 4)
            .mapToObj(List.of("", "  ", "> ", ">    ")::get)
            .toList();
    boolean quoted = random.nextInt(3) == 0;
    String code = text(random, 16, quoted);
    return new Nesting(
        quoted ? code : code + "\n",
        quoted,
        prefixes,
        List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
  }

  static String text(Random random, int most, boolean oneLine) {
    String text =
        random
            .ints(random.nextInt(most), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());
    return oneLine ? text.replace("\n", "") : text;
  }

  String host() {
    String text = quoted ? "«" + ToyHost.escape(code) + "»\n" : code;
    for (int level = 0; level < prefixes.size(); level++) {
      String language = level == 0 && !quoted ? "code" : "toy";
      // The toy format cannot nest a block directly in one with the same marker and no prefix.
      String prefix = level == 0 && quoted && prefixes.size() > 1 ? "> " : prefixes.get(level);
      text = "before\n" + ToyHost.block(prefix, language, text, "\n") + "after\n";
    }
    return text.replace("\n", lineBreak);
  }

  RegionNode innermost(String host) {
    return innermostOf(ToyHost.parse(host));
  }

  static RegionNode innermostOf(RegionNode root) {
    List<RegionNode> all = root.descendants();
    return all.get(all.size() - 1);
  }
}
