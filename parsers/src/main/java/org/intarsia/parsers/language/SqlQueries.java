package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** What sets the SQL in a program apart from a script: parameters, and pieces of statements. */
public final class SqlQueries {
  /** The code of the finding that a statement does not follow the grammar. */
  public static final String UNPARSABLE = "PRS";

  private static final Set<String> STATEMENTS =
      Tokens.setOf("select insert update delete create alter drop with truncate merge");

  /** The words after which comes a value or a name, and no clause. */
  private static final Set<String> BEFORE_OPERAND =
      Tokens.setOf(
          "select distinct from join into update table where and or not on by having like ilike"
              + " between when then else case as returning zone escape");

  private static final Set<String> BEFORE_NUMBER = Tokens.setOf("limit offset top first next");
  private static final String SIGNS = "(,=<>+-/|[~@&%^.";

  private static final Pattern PARAMETER =
      Pattern.compile(
          "[$?]\\d++|\\?|(?<=(?i:in) )@\\w++|[:$][A-Za-z_]\\w*+(?!\\$)|%(?:\\(\\w++\\))?[sd]\\b");

  private SqlQueries() {}

  /**
   * Whether code starts as a statement does, or as one with a slip in its first word. Anything else
   * is taken for a piece, such as a condition, that the program puts into a statement. So is code
   * with a brace or a backslash, which a template or a client program reads first.
   */
  public static boolean isStatement(String code) {
    Tokens tokens = tokensOf(code);
    if (IntStream.range(0, tokens.size()).anyMatch(i -> tokens.get(i).isAny("{", "\\"))) {
      return false;
    }
    String first = wordOf(tokens.get(0));
    if (STATEMENTS.contains(first)) {
      return tokens.size() > 1;
    }
    Token second = tokens.get(1);
    boolean goesOn =
        second.is("*")
            || (second.is(Token.Kind.WORD)
                && !Set.of("is", "in", "not", "like", "between", "as", "asc", "desc", "and", "or")
                    .contains(wordOf(second)));
    return goesOn
        && tokens.size() > 3
        && List.of("select", "insert", "update", "delete", "create").stream()
            .anyMatch(keyword -> isSlipFor(first, keyword));
  }

  /** A letter is missing or out of place. A word with other letters is likelier a column. */
  private static boolean isSlipFor(String word, String keyword) {
    return word.length() <= keyword.length()
        && StringUtils.containsOnly(word, keyword)
        && Spelling.isSlipOf(word, keyword);
  }

  /**
   * The code with a name or a number of the same length in place of each parameter, in any driver's
   * style. Where no operand can stand, the same signs are operators, and stay.
   */
  public static String withParametersFilled(String code) {
    Tokens tokens = tokensOf(code);
    Matcher parameter = PARAMETER.matcher(code);
    List<Edit> edits = new ArrayList<>();
    int taken = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int start = tokens.get(i).start();
      if (start < taken
          || tokens.get(i).is(Token.Kind.STRING)
          || !parameter.useTransparentBounds(true).region(start, code.length()).lookingAt()) {
        continue;
      }
      String before = wordOf(tokens.get(i - 1));
      String standIn;
      boolean isOperand = takesOperand(before) || before.equals("*");
      if (takesNumber(tokens, i) || (isOperand && parameter.group().matches("[$?]\\d*+"))) {
        standIn = "1".repeat(parameter.group().length());
      } else if (takesList(before)) {
        // This alone can be longer, and move what follows on its line by a column or two.
        standIn = "(1)" + " ".repeat(Math.max(0, parameter.group().length() - 3));
      } else if (isOperand) {
        standIn = "p" + parameter.group().substring(1).replaceAll("\\W", "_");
      } else {
        continue;
      }
      taken = parameter.end();
      edits.add(new Edit(start, taken, standIn));
    }
    return Edit.apply(code, edits);
  }

  static boolean takesOperand(String before) {
    return BEFORE_OPERAND.contains(before)
        || (!before.isEmpty() && SIGNS.indexOf(before.charAt(before.length() - 1)) >= 0);
  }

  /** As after {@code limit}, or after {@code limit :first,}. */
  static boolean takesNumber(Tokens tokens, int index) {
    return BEFORE_NUMBER.contains(wordOf(tokens.get(index - 1)))
        || (tokens.get(index - 1).is(",")
            && IntStream.rangeClosed(index - 4, index - 3)
                .anyMatch(i -> wordOf(tokens.get(i)).equals("limit")));
  }

  /** Some drivers write out a list, with its brackets, for one parameter. */
  private static boolean takesList(String before) {
    return before.equals("in") || before.equals("values");
  }

  static String wordOf(Token token) {
    return token.text().toLowerCase(Locale.ROOT);
  }

  private static Tokens tokensOf(String code) {
    return Languages.profile("sql").tokens(code);
  }
}
