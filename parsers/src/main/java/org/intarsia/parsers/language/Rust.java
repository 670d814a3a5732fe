package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of Rust, with the conventions of rustdoc and mdBook. */
final class Rust extends CompiledProfile {
  private static final Set<String> ITEMS =
      Tokens.setOf("pub fn struct enum impl trait mod use type const static extern macro_rules");
  private static final Set<String> DECLARERS =
      Tokens.setOf("fn struct enum union trait mod type const static let mut as");

  /** The sign before a hidden line, the first of two that stand for one, or mdBook's include. */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?md)^[ \\t]*+(#(?:[ \\t]|$|(?=#))|\\{\\{ *+#(?:rustdoc_include|include|playground) .*)");

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("(?:pub|async|const|unsafe|fn)\\b", "trait Example {\n", "\n;}\n"),
          Fragment.of("(?:pub|impl|struct|enum|trait)\\b", "mod example {\n", "\n{}}\n"),
          Fragment.of("\\.\\w", "fn main() { x\n", "\n;}\n"),
          Fragment.of("#\\[", "mod example {\n", "\nstruct Example;}\n"),
          Fragment.of("struct Example {\n", "\n}\n"),
          Fragment.of("enum Example {\n", "\n}\n"),
          Fragment.of("fn main() { match x {\n", "\n}}\n"),
          Fragment.of("type Example =\n", "\n;\n"));

  Rust() {
    super(
        "rust | rs | no_run should_panic",
        FRAGMENTS,
        new Syntax(
            Syntax.LINE_COMMENT,
            Syntax.NESTED_COMMENT,
            Syntax.raw("[bc]?r(#*+)\"", "\"$1"),
            Syntax.string("\"", "\""),
            BuiltInLanguages.CHARACTER),
        Trait.HIDES_LINES,
        Trait.REPAIRABLE);
  }

  /** A hidden line is code like any other, but a formatter would move it from its sign. */
  @Override
  public void allowForDocumentation(Region.Builder region) {
    for (Matcher sign = HIDDEN.matcher(region.text()); sign.find(); ) {
      region.mask(sign.start(1), sign.end(1), "").without(Feature.FORMATTING);
    }
  }

  @Override
  boolean endsBefore(Tokens tokens, int index) {
    boolean endsInnerAttribute =
        tokens.get(index - 1).is("]") && tokens.are(tokens.partner(index - 1) - 2, "#", "!");
    return endsInnerAttribute || super.endsBefore(tokens, index);
  }

  @Override
  Level levelOf(Tokens tokens, int first, int end) {
    int at = first;
    while (tokens.are(at, "#", "[")) {
      at = tokens.after(at + 1);
    }
    if (tokens.are(at, "#", "!") || tokens.are(at, "extern", "crate")) {
      return Level.HEAD;
    }
    at += tokens.get(at).isAny("async", "unsafe") ? 1 : 0;
    boolean isUnion = tokens.get(at).is("union") && tokens.get(at + 1).is(Kind.WORD);
    while (tokens.are(at + 1, ":", ":")) {
      at += 3;
    }
    // A macro with braces mostly makes items.
    return tokens.get(at).isIn(ITEMS) || isUnion || tokens.are(at + 1, "!", "{")
        ? Level.TOP
        : Level.STATEMENT;
  }

  /**
   * All but the head goes into {@code main}. That returns a result if the block ends with one, as
   * rustdoc has it, or if it has a {@code ?}, which a README uses without that.
   */
  @Override
  Framing frame(Tokens tokens, List<Piece> pieces) {
    if (!has(Level.STATEMENT, pieces)) {
      return Framing.AS_WRITTEN;
    }
    boolean endsWithResult = tokens.are(tokens.size() - 4, "(", "(", ")", ")");
    boolean tries = tokens.any(i -> tokens.get(i).is("?") && !tokens.get(i + 1).is("Sized"));
    String opener =
        (tokens.any(i -> tokens.are(i, ".", "await")) ? "async fn main()" : "fn main()")
            + (endsWithResult && tokens.any(i -> tokens.are(i, "Ok", ":", ":", "<"))
                ? " -> core::result::Result<(), impl core::fmt::Debug>"
                : endsWithResult || tries
                    ? " -> core::result::Result<(), Box<dyn std::error::Error>>"
                    : "")
            + " {\n";
    String end =
        endsWithResult ? "" : (tokens.last().isAny(";", "}") ? "" : ";") + (tries ? "Ok(())" : "");
    int start = bodyStart(tokens, pieces);
    return new Framing("", "\n" + end + "}\n", List.of(new Edit(start, start, opener)));
  }

  @Override
  public Map<String, String> imports(Tokens tokens) {
    Map<String, String> imports = new LinkedHashMap<>();
    boolean isInUse = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      isInUse = token.is("use") || (isInUse && !token.is(";"));
      if (isInUse && token.is(Kind.WORD) && tokens.get(i + 1).isAny(",", "}", ";")) {
        boolean hasAlias = tokens.get(i - 1).is("as");
        String path = StringUtils.removeEnd(pathTo(tokens, hasAlias ? i - 2 : i), "::self");
        if (path.contains("::") && !path.matches("(?:crate|super|self)::.*")) {
          imports.put(
              hasAlias ? token.text() : StringUtils.substringAfterLast(path, "::"),
              "use " + path + (hasAlias ? " as " + token.text() : "") + ";");
        }
      }
    }
    return imports;
  }

  /** The whole path of a name in a tree such as {@code a::{b, c::d}}. */
  private static String pathTo(Tokens tokens, int last) {
    Deque<String> names = new ArrayDeque<>();
    for (int at = last; tokens.get(at).is(Kind.WORD); ) {
      names.addFirst(tokens.get(at).text());
      int after = tokens.get(at - 1).isAny("{", ",") ? tokens.parent(at) : at;
      at = tokens.are(after - 2, ":", ":") ? after - 3 : Tokens.NONE;
    }
    return String.join("::", names);
  }

  @Override
  public boolean declares(Tokens tokens, int index) {
    return tokens.get(index - 1).isIn(DECLARERS) || tokens.are(index - 2, "macro_rules", "!");
  }
}
