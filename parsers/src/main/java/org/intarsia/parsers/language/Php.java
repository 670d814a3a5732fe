package org.intarsia.parsers.language;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The profile of PHP. Docs show it with its opening tag or without, so each document starts with
 * one, and the tag at the top of a block is hidden.
 */
final class Php extends Profile {
  private static final Pattern TAG = Pattern.compile("(?i)<\\?(?:php\\b|=)|\\?>");

  /** A template, or a statement that only the top of a file may have. */
  private static final Pattern WHOLE_FILE =
      Pattern.compile(TAG.pattern() + "|(?m:^|\\*/)[ \\t]*+(?:namespace\\s|declare\\s*+\\()");

  /** A signature in the notation of the manual, a prompt, or what PHP prints of a value. */
  private static final Pattern OTHER_TEXT =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:(?:public|protected|static) (?:\\w++ )*+[\\w\\\\]++::|function \\w++\\\\"
              + "|[\\w\\\\$]++(?:(?:::|->)\\w++)?\\((?<!function\\()(?:\\s*+[\\w\\\\?|]++ [&.]*+\\$|\\): )"
              + "|(?:\\$|php >|>>>) |(?:array|object|string)\\([\\w\\\\]++\\)[ #]|Array$)");

  private static final Set<String> DEFINES =
      Tokens.setOf("class interface trait enum function const");

  /** Those of a here-document, up to its name. */
  private static final String LINES = "(?:\\R(?![ \\t]*+\\1\\b).*+)*+\\s*+";

  private static final String MEMBER =
      "#\\[|(?:public|protected|private|static|final|abstract|const|function|use)\\b";

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("", ";"),
          Fragment.of(MEMBER, "class " + MARK + "0 {\n", "\n}"),
          Fragment.of(MEMBER, "abstract class " + MARK + "0 {\n", ";\n}"),
          Fragment.of(MEMBER, "class " + MARK + "0 {\n", " {}\n}"),
          Fragment.of("(?:final |abstract )?(?:class|interface|function)\\b.*+$", "", " {};"),
          Fragment.of("#\\[", "", "\nfunction " + MARK + "0() {}"),
          Fragment.of("[\n", "\n];"),
          Fragment.of("\\??->", "$" + MARK + "0\n", ";"),
          Fragment.of("case\\b", "switch (0) {\n", ";\n}"));

  Php() {
    super(
        "php | php",
        new Syntax(
            Syntax.comment("(?://|#(?!\\[))(?:[^?\\r\\n]|\\?(?!>))*+", ""),
            Syntax.BLOCK_COMMENT,
            Syntax.string("'", "'"),
            Syntax.string("([\"`])", "$1").interpolating("{$"),
            Syntax.raw("<<<[ \\t]*+'(\\w++)'" + LINES, "$1"),
            Syntax.raw("<<<[ \\t]*+\"?(\\w++)\"?" + LINES, "$1").interpolating("{$"),
            // What stands between two tags is printed as it is.
            Syntax.raw("\\?>(?:[^<]|<(?!\\?))*+", "")),
        Trait.SHARED,
        Trait.REPAIRABLE);
  }

  @Override
  public String opening(String code) {
    Matcher tag = TAG.matcher(code);
    return tag.find() && tag.group().startsWith("<") ? "" : "<?php\n";
  }

  @Override
  public boolean standsAlone(Region region) {
    return WHOLE_FILE.matcher(Edit.apply(region.text(), region.placeholders())).find();
  }

  /** A comment above the tag often names the file. */
  @Override
  public void allowForDocumentation(Region.Builder region) {
    String text = region.text();
    int first = tokens(text).get(0).start();
    if (text.regionMatches(true, first, "<?php", 0, 5) && !text.startsWith("#!")) {
      region.mask(first, first + 5, "/*php*/");
    }
  }

  @Override
  public Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = new Scan(tokens);
    boolean isImport = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      isImport =
          token.is("use")
              ? tokens.isTopLevel(i) && !tokens.get(i - 1).is(")")
              : isImport && !token.is(";");
      if (!token.is(Token.Kind.WORD)) {
        continue;
      }
      Token before = tokens.get(i - 1);
      if (isImport) {
        if (tokens.get(i + 1).isAny(";", ",", "}")) {
          scan.declare(token.text(), Scan.Declaration.DEFINED);
          scan.mention(token, before.is("as") ? "" : token.text() + " as ");
        }
      } else if (!before.is("\\") && !tokens.are(i - 2, "-", ">") && !tokens.are(i - 2, ":", ":")) {
        scan.mention(token, "");
        if (before.isIn(DEFINES) && tokens.isTopLevel(i)) {
          scan.declare(token.text(), Scan.Declaration.DEFINED);
        } else if (tokens.startsLogicalLine(i) && tokens.get(i + 1).is("=")) {
          scan.declare(token.text(), Scan.Declaration.UPDATED);
        } else if (tokens.startsLogicalLine(i) && token.isAny("return", "throw", "exit", "die")) {
          scan.endFlow(new Edit(token.start(), token.start(), "if (rand()) "));
        }
      }
    }
    if (tokens.size() > 0
        && !tokens.last().isAny(";", "}")
        && !text.startsWith("?>", tokens.last().start())) {
      scan.leaveOpen(new Edit(text.length(), text.length(), "\n;"));
    }
    return scan;
  }

  @Override
  public List<String> closingWords() {
    return List.of(";");
  }

  @Override
  public String definitionOf(String name) {
    return "$" + name + " = $GLOBALS[0];\n";
  }

  @Override
  public List<Fragment> fragments() {
    return FRAGMENTS;
  }

  /** Dots spread the value right after them, or make a closure of a call. */
  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(
        tokens,
        "x",
        i ->
            tokens.get(i).is("...")
                ? tokens.are(i - 1, "(", "...", ")") || spreads(tokens.get(i + 1))
                : !CommonScope.startsBlank(tokens, i));
  }

  private static boolean spreads(Token value) {
    return !value.startsLine() && (value.is(Token.Kind.WORD) || value.is(Token.Kind.OPEN));
  }

  @Override
  public boolean mayBeOtherText(String text) {
    return OTHER_TEXT.matcher(text).find();
  }
}
