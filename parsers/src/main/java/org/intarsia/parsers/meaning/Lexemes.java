package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.PlainLexer;
import org.intarsia.parsers.meaning.Lexeme.Kind;

/** Collects the lexemes of one text in source order. What lies between them is layout. */
final class Lexemes {
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern PLAIN_STRING = Pattern.compile("\\w{0,2}+(['\"])[^'\"\\\\]*+\\1");

  private final String text;
  private final List<Lexeme> all = new ArrayList<>();
  private String layoutBeforeComments = "";
  private String lastKey = "";
  private int end;

  Lexemes(String text) {
    this.text = text;
  }

  /** Reads a text as its language does. It never throws, whatever the text. */
  static List<Lexeme> of(String language, String text) {
    Lexemes into = new Lexemes(text);
    switch (language) {
      case "javascript", "javascriptreact", "typescript", "typescriptreact" ->
          ScriptLexemes.read(into, language);
      case "json", "jsonc", "json5" -> ScriptLexemes.read(into, "typescript");
      case "css", "scss", "less", "postcss" ->
          new StyleLexemes(into, !language.equals("css")).read();
      case "html", "vue", "svelte", "astro" -> new MarkupLexemes(into, language).read();
      case "shellscript" -> new ShellLexemes(into).read();
      case "sql" -> SqlLexemes.read(into);
      case "yaml" -> YamlLexemes.read(into);
      case "python" -> PlainLexemes.python(into);
      case "toml" -> PlainLexemes.toml(into);
      default -> PlainLexemes.read(into, PlainLexer.of(language).orElse(PlainLexer.HASH));
    }
    into.add(Kind.END, text.length(), text.length(), "", Lexeme.FREE);
    return into.all;
  }

  String text() {
    return text;
  }

  void add(Kind kind, int start, int stop, String key, String gap) {
    all.add(new Lexeme(kind, start, stop, key, gap));
    layoutBeforeComments = "";
    lastKey = key;
    end = stop;
  }

  void add(Kind kind, int start, int stop, String gap) {
    add(kind, start, stop, text.substring(start, stop), gap);
  }

  /** For a language in which single and double quotes mean the same. */
  void string(int start, int stop, String gap) {
    String written = text.substring(start, stop);
    boolean isPlain = PLAIN_STRING.matcher(written).matches();
    add(Kind.STRING, start, stop, isPlain ? written.replace('\'', '"') : written, gap);
  }

  /** Only the words of a comment count, so that it may be indented anew. */
  void comment(int start, int stop) {
    int last = start + text.substring(start, stop).stripTrailing().length();
    String key = BLANKS.matcher(text.substring(start, last)).replaceAll("");
    all.add(new Lexeme(Kind.COMMENT, start, last, key, Lexeme.FREE));
    layoutBeforeComments = layoutBefore(start);
    // Only what kinds of character the layout has is asked, and a long run would be slow to copy.
    if (layoutBeforeComments.length() > 64) {
      layoutBeforeComments =
          layoutBeforeComments
              .chars()
              .distinct()
              .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
              .toString();
    }
    end = last;
  }

  /** Adds a stretch that is code of another language. */
  void embed(String language, Span span) {
    for (Lexeme inner : of(language, span.in(text))) {
      if (inner.kind() != Kind.END) {
        Span place = inner.span().shifted(span.start());
        add(inner.kind(), place.start(), place.end(), inner.key(), inner.gap());
      }
    }
  }

  /** The layout from the last lexeme that is no comment up to an offset. */
  String layoutBefore(int start) {
    return layoutBeforeComments + text.substring(end, start);
  }

  boolean hasBreakBefore(int start) {
    String layout = layoutBefore(start);
    return layout.indexOf('\n') >= 0 || layout.indexOf('\r') >= 0;
  }

  /** The gap at a place where it counts whether there is white space, but not how much. */
  String spacingBefore(int start) {
    return layoutBefore(start).isEmpty() ? Lexeme.GLUED : Lexeme.APART;
  }

  /** That of the last lexeme that is no comment. It is empty at the start. */
  String lastKey() {
    return lastKey;
  }
}
