package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Finds the Python in one of IPython's lines, so that the names in it count as uses. */
final class PythonMagicArguments {
  /** The magics that run a statement, with their options. Those named here take a value. */
  private static final Pattern RUNS_STATEMENT =
      Pattern.compile(
          "%(?:time|timeit|prun|debug|memit|lprun|mprun|snakeviz)\\s++"
              + "(?:-[nrplsTDfmui]\\s*+[\\w./][^\\s]*+\\s++|-\\w++\\s++)*+");

  /** The magics whose arguments are names, and the two forms of asking for help. */
  private static final Pattern TAKES_NAMES =
      Pattern.compile("%(?:store|pinfo2?|psource|pdoc|pdef|pfile|xdel|R)\\s|\\?++|(?=[\\p{L}_])");

  /** Any other line reaches Python through {@code $name} and <code>{expression}</code>. */
  private static final Pattern EXPANSION =
      Pattern.compile("(?<!\\$)\\$([\\p{L}_][\\w.]*+)|(?<!\\{)\\{([^{}$]*+)}");

  private static final Set<String> NEEDS_OWN_LINE =
      Tokens.setOf("for while if with try def class async");

  private PythonMagicArguments() {}

  /**
   * What a server sees in place of the rest of a line.
   *
   * @param line its place, with what stands for it if it holds no Python
   */
  static List<Edit> masks(String text, Edit line) {
    Matcher magic = RUNS_STATEMENT.matcher(text).region(line.start(), line.end());
    Matcher named = TAKES_NAMES.matcher(text).region(line.start(), line.end());
    List<Span> names = new ArrayList<>();
    if (magic.lookingAt()) {
      Span code = new Span(magic.end(), line.end());
      if (!line.text().equals(PythonMagics.ANY_VALUE) && isSimpleStatement(code.in(text))) {
        // With nothing in the magic's place, a line that is put before it would land behind it.
        return List.of(new Edit(line.start(), code.start(), "0; "));
      }
      addNames(text, code, names);
    } else if (named.lookingAt()) {
      addNames(text, new Span(named.end(), line.end()), names);
    } else if (text.charAt(line.start()) != '#') {
      for (Matcher each = EXPANSION.matcher(text).region(line.start(), line.end()); each.find(); ) {
        int group = each.start(1) >= 0 ? 1 : 2;
        addNames(text, new Span(each.start(group), each.end(group)), names);
      }
    }
    return names.isEmpty() ? List.of(line) : asArguments(line.span(), names);
  }

  /** The names become the arguments of a call that may return anything. */
  private static List<Edit> asArguments(Span line, List<Span> names) {
    List<Edit> masks = new ArrayList<>();
    int end = line.start();
    for (Span name : names) {
      masks.add(new Edit(end, name.start(), masks.isEmpty() ? "eval(\"\")(" : ", "));
      end = name.end();
    }
    masks.add(new Edit(end, line.end(), ")"));
    return masks;
  }

  private static boolean isSimpleStatement(String code) {
    Tokens tokens = Python.PROFILE.tokens(code);
    return tokens.size() > 0
        && tokens.isBalanced()
        && !tokens.get(0).isIn(NEEDS_OWN_LINE)
        && !tokens.any(
            i ->
                tokens.get(i).is(Kind.DIRECTIVE)
                    || StringUtils.containsAny(tokens.get(i).text(), '$', '?'));
  }

  /** Each with the members that follow it, as in {@code np.linalg.norm}. */
  private static void addNames(String text, Span code, List<Span> names) {
    Tokens tokens = Python.PROFILE.tokens(code.in(text));
    for (int i = 0; i < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      boolean isOption =
          before.is("-")
              && before.end() == tokens.get(i).start()
              && tokens.get(i - 2).end() != before.start();
      if (isName(tokens.get(i))
          && !before.is(".")
          && !isOption
          && !(tokens.get(i + 1).is("=") && !tokens.isTopLevel(i))) {
        int start = tokens.get(i).start();
        while (tokens.get(i + 1).is(".") && isName(tokens.get(i + 2))) {
          i += 2;
        }
        names.add(new Span(start, tokens.get(i).end()).shifted(code.start()));
      }
    }
  }

  private static boolean isName(Token token) {
    return token.is(Kind.WORD) && !token.isIn(PythonLexer.KEYWORDS) && !token.text().contains("$");
  }
}
