package org.intarsia.server.builtin.mcplint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.handlers.Finding;
import org.intarsia.server.handlers.Finding.Severity;

/** Collects the linter's findings for one text, at the levels that the settings choose. */
final class RuleFindings {
  private final Settings settings;
  private final List<Finding> all = new ArrayList<>();

  RuleFindings(Settings settings) {
    this.settings = settings;
  }

  /** Of several rules with this message, only the most severe is reported; of equals, the first. */
  void add(Span span, String message, Rule... rules) {
    add(span, message, Rule::recommended, rules);
  }

  void add(Span span, String message, Function<Rule, Severity> usual, Rule... rules) {
    List<Finding> found = new ArrayList<>();
    for (Rule rule : rules) {
      rule.level(usual.apply(rule), settings)
          .ifPresent(level -> found.add(new Finding(span, level, rule.id(), message)));
    }
    found.stream().min(Comparator.comparing(Finding::severity)).ifPresent(all::add);
  }

  List<Finding> inSourceOrder() {
    return all.stream().sorted(Comparator.comparingInt(finding -> finding.span().start())).toList();
  }
}
