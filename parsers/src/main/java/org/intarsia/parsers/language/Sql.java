package org.intarsia.parsers.language;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The profile of SQL. The dialect is not known, so whatever is one token in any of them is one
 * here. Keywords have no letter case. Names do, as some databases tell tables apart by it.
 */
final class Sql extends Profile {
  private static final String NAME = "[\\p{L}\\p{N}_$]++";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>--.*+|#(?= ).*+|/\\*[\\s\\S]*?(?:\\*/|\\z))"
              // Dialects differ on where a string with an escaped quote ends, so the rest is kept.
              + "|(?<string>(?:\\w++&?)?(?:'[^']*\\\\'[\\s\\S]*+|(?:'[^']*+'?)++|(?:\"[^\"]*+\"?)++)"
              + "|`[^`]*+`?|(?<tag>\\$[A-Za-z_]*+\\$)[\\s\\S]*?(?:\\k<tag>|\\z))"
              + "|(?<client>\\\\.*+)"
              + "|\\[[\\p{L}_][\\w ]*+]|%\\(\\w++\\)s|%s\\b|::|:=|\\?\\d++"
              + "|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+\\w*+"
              + "|(?:@@?|[:#&])?"
              + NAME
              // A sign after an operator is its operand's, unless the operator is one of the rare.
              + "|(?:[+*/<>=]|-(?!-)){0,8}[~!#%^&|](?:[+*/<>=~!#%^&|]|-(?!-)|@(?!\\w))*+"
              + "|[<>=]?@[>@?]*+(?!\\w)|\\?[|&]|(?:[+*<>=]|-(?!-)|/(?!\\*)){0,8}[*/<>=]|\\S");

  private static final Set<String> KEYWORDS =
      Tokens.setOf(
          "add all alter and any as asc avg begin between bigint boolean by cascade case cast char"
              + " check coalesce column commit conflict constraint count create cross current_date"
              + " current_timestamp database date decimal default delete desc distinct do double"
              + " drop else end except exists explain false fetch first float for foreign from full"
              + " function grant group having if ilike in index inner insert int integer intersect"
              + " interval into is join key last lateral left like limit lower max min not nothing"
              + " null nulls numeric offset on only or order outer over partition primary real"
              + " recursive references replace returning returns right rollback row rows schema"
              + " select serial set smallint sum table temporary text then time timestamp to"
              + " transaction trigger true truncate union unique update upper using values varchar"
              + " view when where window with");

  /** A stand-in for a clause reads as an alias, if it parses at all. */
  private static final Set<String> OF_UNKNOWN_CLAUSE =
      Set.of(SqlQueries.UNPARSABLE, "AL01", "AL02", "AL05");

  private static final Set<String> BEFORE_SUBQUERY =
      Tokens.setOf("from join as exists lateral over union all");

  Sql() {
    super(
        "sql | sql | mysql postgresql postgres pgsql sqlite",
        new Syntax(
            Syntax.lineComment("(?:--|# )"),
            Syntax.BLOCK_COMMENT,
            Syntax.raw("(\\$[A-Za-z_]*+\\$)", "$1"),
            Syntax.string("'(?=[^']*+')", "'"),
            Syntax.QUOTES,
            Syntax.string("`", "`")),
        Trait.TEMPLATED);
  }

  /**
   * Each hole gets a name of its own, which the code does not have. One that is where no operand
   * can stand may be any clause, so the grammar cannot be held against that query.
   */
  @Override
  Function<Span, String> standIns(String code, Region.Builder region) {
    Tokens tokens = tokens(code);
    String lower = code.toLowerCase(Locale.ROOT);
    String stem =
        Stream.iterate("x", each -> each + "_")
            .filter(each -> !Pattern.compile("\\b" + each + "\\d").matcher(lower).find())
            .findFirst()
            .orElseThrow();
    int[] count = {0};
    return hole -> {
      int index = tokens.indexAt(hole.start());
      Token holder = tokens.get(index);
      boolean startsToken = holder.start() == hole.start();
      if (startsToken && SqlQueries.takesNumber(tokens, index)) {
        return "1";
      }
      if (startsToken && !isOperand(tokens, index)) {
        region.ignoringDiagnostics(OF_UNKNOWN_CLAUSE);
      }
      count[0]++;
      return stem + count[0];
    };
  }

  /** In a list, a hole may also be a whole column, assignment, row or subquery. */
  private static boolean isOperand(Tokens tokens, int index) {
    String before = SqlQueries.wordOf(tokens.get(index - 1));
    String statement = SqlQueries.wordOf(tokens.get(0));
    boolean isItem = before.equals(",") || before.equals("(");
    return SqlQueries.takesOperand(before)
        && (!isItem || statement.equals("select") || statement.equals("insert"))
        && !(before.equals("(")
            && BEFORE_SUBQUERY.contains(SqlQueries.wordOf(tokens.get(index - 2))));
  }

  @Override
  void readLexemes(Lexemes into) {
    boolean followsString = false;
    boolean followsClientCommand = false;
    for (Matcher token = TOKEN.matcher(into.text()); token.find(); ) {
      int start = token.start();
      if (token.group("comment") != null) {
        into.comment(start, token.end());
        continue;
      }
      boolean isString = token.group("string") != null;
      String written = token.group();
      String gap = Lexeme.FREE;
      if (followsClientCommand || token.group("client") != null || (followsString && isString)) {
        gap = into.hasBreakBefore(start) ? Lexeme.BREAK : into.spacingBefore(start);
      } else if (written.equals(".") || into.lastKey().equals(".")) {
        gap = into.spacingBefore(start);
      }
      String lower = written.toLowerCase(Locale.ROOT);
      boolean isKeyword = isKeyword(lower, start, token.end(), into.text());
      into.add(
          isString ? Kind.STRING : Kind.CODE, start, token.end(), isKeyword ? lower : written, gap);
      followsString = isString;
      followsClientCommand = token.group("client") != null;
    }
  }

  /** Beside a dot any word is a name. */
  private static boolean isKeyword(String lower, int start, int end, String text) {
    return KEYWORDS.contains(lower)
        && !text.startsWith(".", start - 1)
        && !text.startsWith(".", end);
  }
}
