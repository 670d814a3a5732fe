package org.intarsia.server.builtin.math;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.handlers.Finding;

/** Finds unbalanced braces and environments, and unknown commands, in one TeX formula. */
final class FormulaCheck {
  /** Looking for a similar name is slow, and a file with more has another problem than typos. */
  private static final int MAX_ADVICE = 50;

  private final Vocabulary vocabulary;
  private final List<Finding> findings;
  private final Deque<TexToken> braces = new ArrayDeque<>();
  private final Deque<TexToken> environments = new ArrayDeque<>();

  FormulaCheck(Vocabulary vocabulary, List<Finding> results) {
    this.vocabulary = vocabulary;
    this.findings = results;
  }

  void check(String text, Span formula) {
    // A definition may hold one end of an environment.
    boolean pairsEnvironments = !Vocabulary.holdsDefinition(formula.in(text));
    for (TexToken token : TexToken.in(text, formula)) {
      switch (token.kind()) {
        case OPEN -> braces.push(token);
        case CLOSE -> {
          if (braces.poll() == null) {
            error(token, "unbalanced-brace", "This `}` closes nothing.");
          }
        }
        case COMMAND -> requireKnown(token, "command");
        case BEGIN -> {
          requireKnown(token, "environment");
          if (pairsEnvironments) {
            environments.push(token);
          }
        }
        case END -> {
          if (pairsEnvironments) {
            end(token);
          }
        }
      }
    }
    braces.forEach(brace -> error(brace, "unbalanced-brace", "This `{` is never closed."));
    environments.forEach(
        open -> mismatch(open, "There is no \\end{%s} for this.".formatted(open.name())));
  }

  private void end(TexToken token) {
    TexToken open = environments.poll();
    if (open == null) {
      mismatch(token, "There is no \\begin{" + token.name() + "} for this.");
    } else if (!open.name().equals(token.name())) {
      mismatch(token, "\\begin{" + open.name() + "} is ended by \\end{" + token.name() + "}.");
    }
  }

  private void requireKnown(TexToken token, String kind) {
    String name = token.name();
    if (!vocabulary.terms().containsKey(name) && !name.strip().equals("\\")) {
      Optional<String> similar =
          findings.size() < MAX_ADVICE && name.length() > 3
              ? Spelling.nearest(name, vocabulary.terms().keySet())
              : Optional.empty();
      String advice = similar.map(each -> " Did you mean " + each + "?").orElse("");
      String message = "%s has no %s %s.%s".formatted(vocabulary.backendName(), kind, name, advice);
      findings.add(new Finding(token.span(), Finding.Severity.WARNING, "unknown-" + kind, message));
    }
  }

  private void error(TexToken token, String code, String message) {
    findings.add(new Finding(token.span(), Finding.Severity.ERROR, code, message));
  }

  private void mismatch(TexToken token, String message) {
    error(token, "mismatched-environment", message);
  }
}
