package org.intarsia.parsers.rules;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.lexing.Lines;

/** Finds the regions that {@code [[regions]]} rules describe. */
public final class RuleHandler implements RegionHandler {
  private record Rule(List<Pattern> files, String language, Pattern begin, Pattern end) {
    Rule(RegionRule rule) {
      this(
          rule.files().stream().map(UserPatterns::ofGlob).toList(),
          rule.language(),
          UserPatterns.ofRegex("begin", rule.begin()),
          UserPatterns.ofRegex("end", rule.end()));
    }

    boolean appliesTo(String path) {
      return files.stream().anyMatch(glob -> glob.matcher(path).find());
    }
  }

  private final List<Rule> rules;

  public RuleHandler(List<RegionRule> rules) {
    this.rules = rules.stream().map(Rule::new).toList();
  }

  @Override
  public Set<String> languages() {
    return Set.of();
  }

  @Override
  public boolean readsFile(String path) {
    return rules.stream().anyMatch(rule -> rule.appliesTo(path));
  }

  /** Of two regions that overlap, the one that starts first is kept. */
  @Override
  public List<Region> regions(Host host) {
    int length = host.text().length();
    Region withLineFeeds =
        Region.in(host.text(), host.language(), 0).copy(0, length).copy(length, length).build();
    List<Region> regions = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.appliesTo(host.path())) {
        find(rule, host, withLineFeeds, regions);
      }
    }
    return Span.withoutOverlaps(regions, Region::extent);
  }

  private static void find(Rule rule, Host host, Region withLineFeeds, List<Region> regions) {
    String text = withLineFeeds.text();
    Matcher begin = rule.begin.matcher(text);
    Matcher end = rule.end.matcher(text);
    for (int from = 0; from < text.length() && begin.find(from); ) {
      boolean closed = end.find(begin.end());
      Span span =
          new Span(
              inHost(withLineFeeds, begin.end()),
              inHost(withLineFeeds, closed ? end.start() : text.length()));
      regions.add(region(host.text(), span, host.languageOf(rule.language)));
      from = closed ? Math.max(begin.start() + 1, end.end()) : text.length();
    }
  }

  private static int inHost(Region withLineFeeds, int offset) {
    return withLineFeeds.map().toSource(offset, Feature.NAVIGATION).orElseThrow();
  }

  private static Region region(String text, Span span, String language) {
    Excerpt excerpt = new Excerpt(text, span.start(), span.end());
    boolean wholeLines = startsLine(text, span.start()) && startsLine(text, span.end());
    Region.Builder region =
        wholeLines ? excerpt.asLines(language) : excerpt.asBlockOrInline(language);
    if (!wholeLines && !excerpt.isBlock()) {
      region.without(Feature.FORMATTING);
    }
    // Any punctuation may be the start of the end pattern.
    return region.delimitedBy("\n\"'`<>{}[]()%$#@|/\\;").build();
  }

  private static boolean startsLine(String text, int offset) {
    return offset == 0 || Lines.isBreak(text.charAt(offset - 1));
  }
}
