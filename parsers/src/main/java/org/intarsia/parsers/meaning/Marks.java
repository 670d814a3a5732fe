package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.meaning.Lexeme.Kind;

/** Finds the text in code that another tool reads, and that a formatter would take for code. */
final class Marks {
  /** Of Jinja, Liquid, Handlebars, Go, ERB, PHP and the includes of MkDocs. */
  private static final Pattern TEMPLATE_TAG =
      Pattern.compile(
          "\\$?\\{\\{\\{?[^{}]{0,400}+}}}?|\\{%[^\\n]{0,400}?%}|\\{#[^\\n]{0,400}?#}|\\{![^\\n]{0,400}?!}"
              + "|<%[\\s\\S]{0,400}?%>|<\\?[\\s\\S]{0,400}?\\?>");

  /** Two braces are never code in these. In C and its kin they open nested lists. */
  private static final Set<String> TEMPLATED =
      Tokens.setOf(
          "yaml toml json jsonc json5 html css scss less sql graphql shellscript python dockerfile"
              + " javascript javascriptreact typescript typescriptreact");

  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*+(;?-++8<-++|include::).*+");
  private static final Pattern PROMPT = Pattern.compile("(?m)^[ \\t]*+((?:PS )?[^\\s>]*+>++ ).*+");

  /** An address that lacks its quotes. The shell would cut it in two, but a reader should not. */
  private static final Pattern ADDRESS = Pattern.compile("://[^\\s'\"&]*+&[^\\s'\"&][^\\s'\"]*+");

  /** A sign just after a comment's own, as in {@code #>} and {@code #|}, calls another reader. */
  private static final Pattern SIGNED_COMMENT = Pattern.compile("(?:#|//|--)[^\\w\\s].*+");

  /** Numbered notes, and the highlights of VitePress, Docusaurus and twoslash. */
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "^\\W++\\d++(?:\\)!?|>)\\W*+$|\\(\\d++\\)!|\\[!code|highlight-(?:next-)?line|^//\\^[?|^]");

  /** Lexemes from one index up to another, which must stay as they are written. */
  record Run(int from, int to, boolean holdsHole) {}

  private final String text;
  private final List<Lexeme> lexemes;
  private final List<Run> runs = new ArrayList<>();

  Marks(String text, List<Lexeme> lexemes) {
    this.text = text;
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

  Marks holes(List<Span> holes) {
    holes.forEach(hole -> add(hole, true));
    return this;
  }

  Marks spans(List<Span> spans) {
    spans.forEach(span -> add(span, false));
    return this;
  }

  /** Template tags, includes, prompts and signed comments. */
  Marks ofOtherTools(String language) {
    for (Matcher tag = TEMPLATE_TAG.matcher(text); TEMPLATED.contains(language) && tag.find(); ) {
      Span span = new Span(tag.start(), tag.end());
      if (isTag(language, span)) {
        add(span, false);
      }
    }
    addLines(INCLUDE);
    if (language.equals("shellscript")) {
      addLines(PROMPT);
      ADDRESS.matcher(text).results().forEach(url -> add(new Span(url.start(), url.end()), false));
    }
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

  /**
   * In a string a tag is safe from formatters. Only YAML is so often filled in before it is read
   * that the quotes around the tag matter, and a workflow's expressions are filled in after.
   */
  private boolean isTag(String language, Span tag) {
    int start = tag.start();
    Lexeme holder = lexemes.get(indexAt(start));
    if (holder.span().contains(tag) && holder.kind() != Kind.CODE) {
      return holder.kind() == Kind.STRING && language.equals("yaml") && text.charAt(start) != '$';
    }
    // JSX writes an object as `style={{ … }}`.
    return !language.contains("script")
        || language.equals("shellscript")
        || !text.startsWith("={{", start - 1);
  }

  /** The pattern's first group has to start a token, on a line that continues no other. */
  private void addLines(Pattern pattern) {
    for (Matcher line = pattern.matcher(text); line.find(); ) {
      Lexeme first = lexemes.get(indexAt(line.start(1)));
      boolean continues =
          text.startsWith("\\\n", line.start() - 2) || text.startsWith("\\\r\n", line.start() - 3);
      if (first.start() == line.start(1) && first.kind() == Kind.CODE && !continues) {
        add(new Span(first.start(), Lines.end(text, first.start())), false);
      }
    }
  }

  private void add(Span span, boolean isHole) {
    int from = indexAt(span.start());
    int to =
        Math.min(lexemes.size() - 1, Bisect.first(lexemes, each -> each.start() >= span.end()));
    if (from < to) {
      runs.add(new Run(from, to, isHole));
    }
  }

  /** The first lexeme that ends after an offset, or the last. */
  private int indexAt(int offset) {
    return Math.min(lexemes.size() - 1, Bisect.first(lexemes, each -> each.end() > offset));
  }
}
