package org.intarsia.parsers.rst;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.SettingLines;
import org.intarsia.parsers.lexing.Tokens;

/** Makes regions of the directives, literal blocks and doctests that hold code. */
final class CodeBlocks {
  /** The directives whose argument is a language. */
  private static final Set<String> LABELLED = Tokens.setOf("code-block code sourcecode code-tab");

  private static final Set<String> PYTHON = Tokens.setOf("testcode testsetup testcleanup");
  private static final Set<String> NOT_CODE = Tokens.setOf("none text");
  private static final Pattern OPTION = Pattern.compile("[ \\t]*+:([\\w-]++):(?:[ \\t]++(.*+))?");
  private static final Pattern HIGHLIGHT =
      Pattern.compile("(?i)\\.\\. ++highlight(?:lang)? ?:: ++(\\S++)");

  /** No other text that docs show has such a line. */
  private static final Pattern SURELY_PYTHON =
      Pattern.compile(
          "(?m)^(?:from [\\w.]++ import |import [\\w.]++(?:$| as |,)|(?:async )?def \\w++\\(|class \\w++[(:])");

  /** Sphinx tries Python, and shows the block as text if that fails. */
  private static final String DEFAULT = "default";

  private final Host host;
  private final Page page;
  private final String configured;
  private final SettingLines highlights;
  private boolean ignoresNext;

  CodeBlocks(Host host, Page page, String configured) {
    this.host = host;
    this.page = page;
    this.configured = configured;
    highlights = new SettingLines(host.text(), "::", HIGHLIGHT);
    page.premise(highlights.all().toString());
  }

  static boolean holdsCode(String directive) {
    return LABELLED.contains(directive)
        || PYTHON.contains(directive)
        || directive.equals("doctest");
  }

  void ignoreNext() {
    ignoresNext = true;
  }

  boolean ignoresNext() {
    return ignoresNext;
  }

  /** Takes the lines below a directive's first. Its options end at an empty one. */
  void addDirective(String name, String argument, List<Line> below) {
    Map<String, String> options = new HashMap<>();
    int first = 0;
    for (; first < below.size() && !below.get(first).isBlank(host.text()); first++) {
      Matcher option = below.get(first).matcher(OPTION, host.text());
      if (option.matches()) {
        options.put(
            option.group(1).toLowerCase(Locale.ROOT),
            Objects.toString(option.group(2), "").strip());
      }
    }
    String label =
        PYTHON.contains(name)
            ? "python"
            : name.equals("doctest") ? "pycon" : argument.split("\\s", 2)[0];
    add(label, below.subList(first, below.size()), options);
  }

  /** With no label it is in the language that is highlighted there. */
  void add(String label, List<Line> block, Map<String, String> options) {
    List<String> attributes =
        new ArrayList<>(List.of(StringUtils.split(options.getOrDefault("class", ""))));
    if (ignoresNext) {
      attributes.add(Attributes.IGNORE);
    }
    if (options.containsKey("emphasize-lines")) {
      attributes.add("no-format");
    }
    ignoresNext = false;
    List<Line> lines = block.stream().dropWhile(line -> line.isBlank(host.text())).toList();
    if (lines.isEmpty()) {
      return;
    }
    String named = label.isEmpty() ? highlights.at(lines.get(0).start()).orElse(configured) : label;
    boolean isGuess = named.equalsIgnoreCase(DEFAULT);
    Listing code = Listing.dedented(host, isGuess ? "python" : host.languageOf(named), lines);
    if (NOT_CODE.contains(code.language())) {
      if (!label.isEmpty() || !code.content().startsWith(">>> ")) {
        return;
      }
      code = Listing.dedented(host, "pycon", lines);
    }
    Optional<Region.Builder> region = code.region();
    if (isGuess
        && !code.content().startsWith(">>> ")
        && !SURELY_PYTHON.matcher(code.content()).find()) {
      region.ifPresent(
          each -> each.mayNotParse("It names no language, and is not Python.").frozen());
    } else if (options.containsKey("force")) {
      region.ifPresent(
          each -> each.mayNotParse("Its option `force` says that it is not valid code."));
    }
    page.add(code, region, attributes, StringUtils.strip(options.getOrDefault("caption", ""), "`"));
  }
}
