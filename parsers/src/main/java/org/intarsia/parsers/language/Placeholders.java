package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Finds what stands for code that is left out: dots, a {@code <name>}, an optional parameter in
 * square brackets, a template's tag, or a comment in place of a value. Each comes with a stand-in.
 */
final class Placeholders {
  private static final Set<String> WANTS_VALUE =
      Tokens.setOf("= : => ? && || ?? + - * == === return await");
  private static final Set<String> SEPARATORS = Tokens.setOf("( [ { , ;");
  private static final Set<String> CONDITIONS = Tokens.setOf("if while switch");
  private static final Set<String> ENDS_VALUE = Tokens.setOf(", ; : const let var return");
  private static final Pattern BLANK =
      Pattern.compile(
          "<(?![/!])[^\\s<>=][^<>\\n]{0,80}+(?<![ /=-])>|\\{\\{[^{}\\n]{1,80}+}}|%%\\w++%%");

  private final Tokens tokens;
  private final String value;
  private final IntPredicate isCode;
  private final List<Edit> found = new ArrayList<>();

  private Placeholders(Tokens tokens, String value, IntPredicate isCode) {
    this.tokens = tokens;
    this.value = value;
    this.isCode = isCode;
  }

  /**
   * The placeholders of a block, in order.
   *
   * @param value what stands in where a value is needed
   * @param isCode whether the dots or the bracket at a token are part of the language after all
   */
  static List<Edit> in(Tokens tokens, String value, IntPredicate isCode) {
    Placeholders block = new Placeholders(tokens, value, isCode);
    for (int i = 0; i < tokens.size(); i++) {
      i = block.read(i);
    }
    return block.found;
  }

  /** Returns the last token of what it has read. */
  private int read(int index) {
    Token token = tokens.get(index);
    if (isDots(index) && !isCode.test(index)) {
      return readDots(index);
    }
    Token before = tokens.get(index - 1);
    if (token.isAny("<", "{", "%")
        && !isCode.test(index)
        && (token.startsLine() || !isOperand(before) || before.end() < token.start())) {
      Matcher blank =
          BLANK.matcher(tokens.source()).region(token.start(), tokens.source().length());
      if (blank.lookingAt()) {
        return replace(index, tokens.indexAt(blank.end()) - 1, value);
      }
    }
    if (token.is("[") && isOptionalParameter(index)) {
      return replace(index, tokens.partner(index), "");
    }
    if (wantsValue(index) && hasCommentForValue(index)) {
      found.add(new Edit(token.end(), token.end(), " " + value));
    }
    return index;
  }

  private boolean isDots(int index) {
    Token token = tokens.get(index);
    Token next = tokens.get(index + 1);
    return token.isAny("...", "…", "..")
        || (token.is(".")
            && ((next.is(".") && next.start() == token.end())
                || (token.startsLine() && next.startsLine())));
  }

  /** Words after the dots, as in {@code ... and more}, say what is left out. */
  private int readDots(int first) {
    int last = first;
    while (!tokens.get(last + 1).startsLine()
        && (tokens.get(last + 1).isAny(".", "...", "..") || tokens.get(last + 1).is(Kind.WORD))) {
      last++;
    }
    // Without a stand-in the later arguments would move up.
    int list = tokens.parent(first);
    boolean isPositional =
        tokens.get(list).is("(")
            && tokens.get(first - 1).isIn(SEPARATORS)
            && tokens.get(last + 1).is(",")
            && IntStream.range(list, first).noneMatch(i -> tokens.get(i).is("="));
    if (isPositional
        || wantsValue(first - 1)
        || (tokens.get(last + 1).is(".") && !tokens.get(last + 1).startsLine())) {
      return replace(first, last, value);
    }
    boolean takesComma = tokens.get(last + 1).is(",") && tokens.get(first - 1).isIn(SEPARATORS);
    return replace(first, takesComma ? last + 1 : last, "");
  }

  /** As in {@code open(path[, mode])} and {@code on([name,] listener)}. */
  private boolean isOptionalParameter(int index) {
    int close = tokens.partner(index);
    return close != Tokens.NONE
        && tokens.get(tokens.parent(index)).is("(")
        && ((tokens.get(index + 1).is(",") && isOperand(tokens.get(index - 1)))
            || (tokens.get(close - 1).is(",")
                && tokens.get(close + 1).is(Kind.WORD)
                && !tokens.get(close + 1).isAny("as", "of", "in", "for", "if")));
  }

  private boolean wantsValue(int index) {
    return tokens.get(index).isIn(WANTS_VALUE)
        || (tokens.get(index).is("(")
            && (tokens.get(index - 1).isIn(CONDITIONS) || tokens.get(index - 1).isIn(WANTS_VALUE))
            && !tokens.get(tokens.after(index)).is("=>"));
  }

  private boolean hasCommentForValue(int index) {
    Token next = tokens.get(index + 1);
    boolean hasComment =
        !tokens.source().substring(tokens.get(index).end(), next.start()).isBlank();
    return hasComment
        && !isCode.test(index)
        && (next.isIn(ENDS_VALUE) || next.is(Kind.CLOSE) || next.is(Kind.NONE));
  }

  private static boolean isOperand(Token token) {
    return !token.is(Kind.MARK)
        && !token.is(Kind.OPEN)
        && !token.is(Kind.NONE)
        && !token.is("return");
  }

  private int replace(int first, int last, String standIn) {
    found.add(new Edit(tokens.get(first).start(), tokens.get(last).end(), standIn));
    return last;
  }
}
