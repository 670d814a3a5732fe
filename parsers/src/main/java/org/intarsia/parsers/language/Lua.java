package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of Lua, whose blocks end with a word, and whose chunks end at a {@code return}. */
final class Lua extends Profile {
  private static final Set<String> OPENS = Tokens.setOf("function if do repeat");
  private static final Pattern PROMPT = Pattern.compile("(?m)^[ \\t]*+(?:>>?|\\$) ");

  private static final List<Fragment> FRAGMENTS =
      List.of(
          Fragment.of("local " + MARK + "0 = {\n", "\n}"),
          Fragment.of("(?:local )?function\\b.*+$", "", " end"),
          Fragment.of("[.:]\\w", MARK + "0\n", ""));

  Lua() {
    super(
        "lua | lua",
        new Syntax(
            Syntax.comment("--\\[(=*+)\\[", "]$1]"),
            Syntax.lineComment("--"),
            Syntax.raw("\\[(=*+)\\[", "]$1]"),
            // After \z, white space and line breaks are passed over.
            Syntax.raw(
                "\"(?:[^\"\\\\\\r\\n]|\\\\z\\s*+|\\\\\\r?[\\s\\S])*+",
                "\"",
                Syntax.Option.ONE_LINE),
            Syntax.raw(
                "'(?:[^'\\\\\\r\\n]|\\\\z\\s*+|\\\\\\r?[\\s\\S])*+", "'", Syntax.Option.ONE_LINE)),
        Trait.SHARED,
        Trait.REPAIRABLE,
        Trait.NO_LIST_LITERAL);
  }

  @Override
  public Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = CommonScope.scan(tokens);
    Deque<String> closers = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isIn(OPENS)) {
        closers.push(token.is("repeat") ? "\nuntil true" : "\nend");
      } else if (token.isAny("end", "until")) {
        closers.poll();
      } else if (token.is("return") && closers.isEmpty()) {
        scan.endFlow(new Edit(token.start(), token.start(), "if " + MARK + "0 then "));
        closers.push("\nend");
      }
    }
    if (!closers.isEmpty()) {
      Edit closing = new Edit(text.length(), text.length(), String.join("", closers));
      if (closers.size() == 1 && scan.endsFlow()) {
        scan.editInContext(closing);
      } else {
        scan.leaveOpen(closing);
      }
    }
    return scan;
  }

  @Override
  public List<String> closingWords() {
    return List.of("end", "then", "do");
  }

  @Override
  public String definitionOf(String name) {
    return "local " + name + " = ...\n";
  }

  @Override
  public List<Fragment> fragments() {
    return FRAGMENTS;
  }

  @Override
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(
        tokens,
        "x",
        i ->
            !CommonScope.isElision(tokens, i)
                && !CommonScope.startsBlank(tokens, i)
                && !isForStatements(tokens, i));
  }

  /** Dots are a value, and so are no code where a statement belongs. */
  private static boolean isForStatements(Tokens tokens, int index) {
    return tokens.get(index).is("...") && tokens.get(index - 1).isAny(")", "then", "do", "else");
  }

  @Override
  public boolean mayBeOtherText(String text) {
    return PROMPT.matcher(text).find();
  }
}
