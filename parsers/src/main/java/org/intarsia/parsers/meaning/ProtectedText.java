package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.language.Lexeme;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.language.Lexemes;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.language.Profile.Trait;

/**
 * Finds the lexemes that a formatter must leave as they are written: the host's holes, and text for
 * other tools, such as template tags, includes and annotations.
 */
final class ProtectedText {
  /** Of Jinja, Liquid, Handlebars, Go, ERB, PHP and the includes of MkDocs. */
  private static final Pattern TEMPLATE_TAG =
      Pattern.compile(
          "\\$?\\{\\{\\{?[^{}]{0,400}+}}}?|\\{%[^\\n]{0,400}?%}|\\{#[^\\n]{0,400}?#}|\\{![^\\n]{0,400}?!}"
              + "|<%[\\s\\S]{0,400}?%>|<\\?[\\s\\S]{0,400}?\\?>");

  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*+(;?-++8<-++|include::).*+");

  /** A sign just after a comment's own, as in {@code #>} and {@code #|}, calls another reader. */
  private static final Pattern SIGNED_COMMENT = Pattern.compile("(?:#|//|--)[^\\w\\s].*+");

  /** Numbered notes, and the highlights of VitePress, Docusaurus and twoslash. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "^\\W++\\d++(?:\\)!?|>)\\W*+$|\\(\\d++\\)!|\\[!code|highlight-(?:next-)?line|^//\\^[?|^]");

  /** Lexemes from one index up to another, which must stay as they are written. */
  record Run(int from, int to, boolean holdsHole) {}

  private final Lexemes lexemes;
  private final List<Run> runs = new ArrayList<>();

  ProtectedText(Lexemes lexemes) {
    this.lexemes = lexemes;
  }

  /** In order and apart. */
  List<Run> runs() {
    List<Run> merged = new ArrayList<>();
    for (Run run : runs.stream().sorted(Comparator.comparingInt(Run::from)).toList()) {
      Run last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && run.from < last.to) {
        merged.set(
            merged.size() - 1,
            new Run(last.from, Math.max(last.to, run.to), last.holdsHole || run.holdsHole));
      } else {
        merged.add(run);
      }
    }
    return merged;
  }

  ProtectedText holes(List<Span> holes) {
    holes.forEach(hole -> add(hole, true));
    return this;
  }

  ProtectedText spans(List<Span> spans) {
    spans.forEach(span -> add(span, false));
    return this;
  }

  /** Template tags, includes, prompts and signed comments. */
  ProtectedText ofOtherTools(Profile profile) {
    String text = lexemes.text();
    for (Matcher tag = TEMPLATE_TAG.matcher(text); profile.has(Trait.TEMPLATED) && tag.find(); ) {
      Span span = new Span(tag.start(), tag.end());
      if (profile.isTemplateTag(lexemes, span)) {
        add(span, false);
      }
    }
    spans(lexemes.linesMatching(INCLUDE));
    spans(profile.foreignText(lexemes));
    for (Lexeme each : lexemes) {
      if (each.kind() == Kind.COMMENT && SIGNED_COMMENT.matcher(each.span().in(text)).matches()) {
        add(each.span(), false);
      }
    }
    return this;
  }

  /** The annotations, each with the line that it speaks of. */
  static List<Span> annotatedLines(Text text, List<Lexeme> lexemes) {
    List<Span> lines = new ArrayList<>();
    for (Lexeme each : lexemes) {
      if (each.kind() == Kind.COMMENT && ANNOTATION.matcher(each.key()).find()) {
        int line = text.lineAt(each.start());
        int first = each.key().startsWith("//^") ? Math.max(0, line - 1) : line;
        lines.add(new Span(first, line + (each.key().contains("next-line") ? 2 : 1)));
      }
    }
    return lines;
  }

  private void add(Span span, boolean isHole) {
    int from = lexemes.indexAt(span.start());
    int to =
        Math.min(lexemes.size() - 1, Bisect.first(lexemes, each -> each.start() >= span.end()));
    if (from < to) {
      runs.add(new Run(from, to, isHole));
    }
  }
}
