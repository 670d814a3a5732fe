package org.intarsia.parsers.language;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Tells whether a block of JavaScript or TypeScript is only a {@linkplain Framing sketch}, such as
 * a signature or printed output.
 */
record JavaScriptFragments(Tokens tokens, BitSet bodies) {
  private static final Set<String> CONTROL =
      Tokens.setOf("if for while switch catch with function await");
  private static final Set<String> TYPE_OPERATORS = Tokens.setOf("| & <");
  private static final Set<String> PRIMITIVES =
      Tokens.setOf("void any unknown never string number boolean object");
  private static final Set<String> LOOPS = Tokens.setOf("for while do switch");
  private static final Set<String> MODIFIERS =
      Tokens.setOf("async static get set public private protected readonly new");
  private static final Set<String> STARTS_NO_STATEMENT = Tokens.setOf(". ?. | & , => case");

  /** As in {@code find(<name>)}, which is no JSX unless some tag is closed. */
  private static final Pattern BLANK_TO_FILL =
      Pattern.compile(
          "[(\\[,=:] ?<[A-Za-z][\\w .|-]{0,60}+>(?:[,)\\];}]| \\w|\\s++[})])|(?<![\\w.])<\\w{1,60}+>(?:\\.\\w| =)");

  private static final Pattern NAMED_PROMPT = Pattern.compile("\\s*+\\w++> ");
  private static final Pattern GOES_ON = Pattern.compile("(?://|\\s)(?:\\.\\.\\.|…)\\s*+\\z");
  private static final Pattern MORE_ATTRIBUTES = Pattern.compile("\\s\\.\\.\\.\\s*+/?>");

  private static final Set<String> BEFORE_VALUE = Tokens.setOf("= : => ( , && || ?");
  private static final Set<String> AFTER_VALUE = Tokens.setOf(", ; const let var");
  private static final Set<String> BEFORE_CONDITION = Tokens.setOf("if for while switch");

  /**
   * Whether a block is a signature, a type or a fragment, or has parts left out.
   *
   * @param bodies the opening braces of classes and interfaces
   */
  static boolean isSketch(Tokens tokens, BitSet bodies) {
    if (!tokens.source().contains("</") && BLANK_TO_FILL.matcher(tokens.source()).find()) {
      return true;
    }
    if (CommonScope.isNotMeantToRun(tokens)
        || NAMED_PROMPT.matcher(tokens.source()).lookingAt()
        || MORE_ATTRIBUTES.matcher(tokens.source()).find()
        || tokens.source().startsWith("---")
        || tokens.source().contains("@flow")
        || tokens.source().contains("\n#!")) {
      return true;
    }
    JavaScriptFragments block = new JavaScriptFragments(tokens, bodies);
    for (int i = 0; i < tokens.size(); i++) {
      if (block.isElision(i)
          || block.isOptionalParameter(i)
          || block.isOutput(i)
          || block.hasCommentForValue(i)
          || block.isFlowType(i)
          || block.isOptionalMemberOfArgument(i)
          || block.isLooseElement(i)
          || block.isDefaultInType(i)
          || block.isQualifiedMember(i)) {
        return true;
      }
    }
    if (tokens.get(0).isIn(STARTS_NO_STATEMENT)
        || block.startsWithResultType()
        || block.isFragment(0)) {
      return true;
    }
    // A missing bracket is a mistake, and would mislead the other tests.
    return tokens.isBalanced()
        ? block.isType() || block.holdsFragment()
        : GOES_ON.matcher(tokens.source()).find();
  }

  /** As in {@code Blob read(File file)}, the signature of a specification. */
  private boolean startsWithResultType() {
    return tokens.get(0).is(Kind.WORD)
        && Character.isUpperCase(tokens.get(0).text().charAt(0))
        && tokens.get(1).is(Kind.WORD)
        && !tokens.get(1).startsLine()
        && tokens.get(2).is("(")
        && !tokens.get(tokens.after(2)).is("{");
  }

  /** As in {@code file.size: number} among the members of a type. */
  private boolean isQualifiedMember(int index) {
    return tokens.get(index).startsLine()
        && !tokens.isTopLevel(index)
        && bodies.get(tokens.parent(index))
        && !tokens.get(index - 1).is("?")
        && tokens.get(index + 1).is(".")
        && isMember(index + 2);
  }

  /** As in {@code open({ mode?: number })}. */
  private boolean isOptionalMemberOfArgument(int index) {
    int brace = tokens.parent(index);
    return tokens.are(index, "?", ":")
        && tokens.get(brace).is("{")
        && tokens.get(brace - 1).is("(")
        && tokens.get(brace - 2).is(Kind.WORD);
  }

  /** As in {@code type Send = (keep: boolean = true) => void}, at the top of a block. */
  private boolean isDefaultInType(int index) {
    if (!tokens.get(index).is("=") || !tokens.get(0).is("type")) {
      return false;
    }
    int list = tokens.parent(index);
    while (!tokens.isTopLevel(list)) {
      list = tokens.parent(list);
    }
    return tokens.get(list).is("(")
        && IntStream.range(1, list).noneMatch(i -> tokens.get(i).startsLine());
  }

  /** JSX below a statement with no semicolon, which shows what a component would return. */
  private boolean isLooseElement(int index) {
    Token token = tokens.get(index);
    return token.is("<")
        && token.startsLine()
        && tokens.isTopLevel(index)
        && tokens.get(index + 1).is(Kind.WORD)
        && tokens.get(index + 1).start() == token.end()
        && (tokens.get(index - 1).is(")") || tokens.get(index - 1).is(Kind.STRING));
  }

  private boolean isElision(int index) {
    Token next = tokens.get(index + 1);
    boolean spreads =
        (next.is(Kind.WORD) || next.is(Kind.OPEN) || next.is(Kind.STRING))
            && !next.startsLine()
            && !(next.is("and") && tokens.get(index + 2).is(Kind.WORD))
            && !tokens.isTopLevel(index);
    boolean isStrayDot =
        tokens.get(index).is(".")
            && ((tokens.get(index).startsLine() && next.startsLine())
                || (next.is(".")
                    && (next.end() < tokens.get(index + 2).start()
                        || tokens.get(index + 2).is(Kind.CLOSE))));
    return tokens.get(index).is("…") || isStrayDot || (tokens.get(index).is("...") && !spreads);
  }

  /** Whether a comment stands after a token in place of the value that must follow it. */
  private boolean hasCommentForValue(int index) {
    Token token = tokens.get(index);
    Token next = tokens.get(index + 1);
    if (!token.isIn(BEFORE_VALUE) || !CommonScope.hasCommentAfter(tokens, index)) {
      return false;
    }
    boolean mayEndHere =
        token.is(",")
            || (token.is("(") && !tokens.get(index - 1).isIn(BEFORE_CONDITION))
            || (token.is(":") && isInSwitch(index));
    return next.is(",")
        || (!mayEndHere
            && (next.isIn(AFTER_VALUE) || next.is(Kind.CLOSE) || next.is(Kind.NONE))
            && !(token.is("(") && next.is(Kind.WORD)));
  }

  private boolean isInSwitch(int index) {
    return tokens.get(tokens.partner(tokens.parent(index) - 1) - 1).is("switch");
  }

  /** What only Flow can read: a maybe type, an exact object, and its own kinds of statement. */
  private boolean isFlowType(int index) {
    Token token = tokens.get(index);
    Token next = tokens.get(index + 1);
    return (next.is("?") && token.isAny(":", "<", "=>"))
        || (token.is("{") && next.is("|"))
        || (token.is("opaque") && next.is("type"))
        || (token.is("import") && next.is("typeof"));
  }

  /** A drawn tree, a prompt, an arrow that leads to a result, or the list that a call gives. */
  private boolean isOutput(int index) {
    Token token = tokens.get(index);
    boolean isArrow = token.is("=>") || (token.isAny("~", "-") && tokens.get(index + 1).is(">"));
    boolean isPrompt =
        token.is(">")
            && tokens.isTopLevel(index)
            && tokens.get(index + 1).start() == token.end() + 1
            && tokens.column(index) == 0
            && !tokens.get(index + 1).is(Kind.MARK)
            && !closesTypeArguments(index);
    boolean isResult =
        token.is("[")
            && tokens.get(index - 1).is(")")
            && tokens.isTopLevel(index)
            && tokens.get(tokens.after(index)).startsLine();
    boolean isPrintedObject =
        index == 0
            && token.is(Kind.WORD)
            && tokens.get(1).is("{")
            && (Character.isUpperCase(token.text().charAt(0))
                || (tokens.get(2).is(Kind.STRING) && isMember(2)));
    return (token.startsLine() && (isArrow || isPrompt || isResult || isPrintedObject))
        || CommonScope.isDrawn(token);
  }

  private boolean closesTypeArguments(int index) {
    return IntStream.range(Math.max(0, index - 64), index)
        .anyMatch(i -> tokens.get(i).is("<") && tokens.get(i + 1).startsLine());
  }

  /** As in {@code open(path[, options])}. */
  private boolean isOptionalParameter(int index) {
    Token before = tokens.get(index - 1);
    Token parent = tokens.get(tokens.parent(index));
    if (!tokens.get(index).is("[") || !parent.isAny("(", "[")) {
      return false;
    }
    int close = tokens.partner(index);
    boolean leads =
        tokens.get(close - 1).is(",")
            && tokens.get(close + 1).is(Kind.WORD)
            && !tokens.get(close + 1).is("as");
    boolean trails =
        tokens.get(index + 1).is(",")
            && (before.is(Kind.WORD) || before.is(Kind.CLOSE))
            && !before.isAny("const", "let");
    return leads || trails;
  }

  /** As in {@code Item[] | null} and {@code (item: Item) => void}. */
  private boolean isType() {
    int last = tokens.last().is(";") ? tokens.size() - 2 : tokens.size() - 1;
    if (tokens.get(last).isIn(PRIMITIVES)
        && (last == 0 || tokens.get(last - 1).is("=>"))
        && (last == 0 || tokens.get(0).is("("))) {
      return true;
    }
    if (tokens.get(0).is("(") && tokens.get(last).is("]") && tokens.get(last - 1).is("[")) {
      return true;
    }
    boolean typeLike = false;
    for (int i = 0; i <= last; i = tokens.after(i)) {
      Token token = tokens.get(i);
      boolean followsWord = tokens.get(i - 1).is(Kind.WORD);
      if (token.isAny("=", ";")
          || (followsWord && token.is(Kind.WORD))
          || (token.is("(") && (followsWord || tokens.get(i - 1).is(">")))) {
        return false;
      }
      typeLike |=
          token.isIn(TYPE_OPERATORS) || (token.is("[") && tokens.get(i + 1).is("]") && i > 0);
    }
    return typeLike && tokens.isTopLevel(1);
  }

  private boolean holdsFragment() {
    boolean declares = false;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      Token token = tokens.get(i);
      Token before = tokens.get(i - 1);
      boolean starts = before.is(";") || (token.startsLine() && !before.is(Kind.MARK));
      declares = token.isAny("declare", "interface", "abstract") || (declares && !starts);
      if (starts && (isFragment(i) || isBareType(i) || isLastDecorator(i))) {
        return true;
      }
      if (!declares && (lacksBody(i) || lacksValue(i) || (bodies.get(i) && hasBodilessMethod(i)))) {
        return true;
      }
    }
    return tokens.last().is(",");
  }

  private boolean isFragment(int index) {
    return isMember(index)
        || (tokens.get(index).is("[") && tokens.get(tokens.after(index)).is(":"))
        || isObjectLiteral(index)
        || isMethod(index)
        || tokens.get(index).is("return");
  }

  /** As in {@code Infer<typeof schema>; // string}. */
  private boolean isBareType(int index) {
    Token after = tokens.get(afterTypeParameters(index + 1));
    return tokens.get(index).is(Kind.WORD)
        && tokens.get(index + 1).is("<")
        && tokens.get(index + 1).start() == tokens.get(index).end()
        && (after.is(";") || after.startsLine());
  }

  private boolean isLastDecorator(int index) {
    return tokens.get(index).is("@") && tokens.after(index + 2) >= tokens.size();
  }

  /** As in {@code retries: 3}, which is no label. */
  private boolean isMember(int index) {
    Token key = tokens.get(index);
    int colon = tokens.get(index + 1).is("?") ? index + 2 : index + 1;
    return (key.is(Kind.WORD) || key.is(Kind.STRING))
        && tokens.get(colon).is(":")
        && !tokens.get(colon + 1).isIn(LOOPS);
  }

  private boolean isObjectLiteral(int index) {
    return tokens.get(index).is("{")
        && !bodies.get(index)
        && (isMember(index + 1)
            || tokens.get(index + 2).is(",")
            || tokens.get(tokens.after(index)).is(".")
            || tokens.get(index + 1).is("...")
            || isMethod(index + 1));
  }

  /** A method outside its class, or a call that is written with types. */
  private boolean isMethod(int index) {
    int name =
        tokens.get(index).isIn(MODIFIERS) && tokens.get(index + 1).is(Kind.WORD)
            ? index + 1
            : index;
    while (tokens.get(name + 1).is(".") && tokens.get(name + 2).is(Kind.WORD)) {
      name += 2;
    }
    int open = afterTypeParameters(name + 1);
    if (!tokens.get(name).is(Kind.WORD)
        || tokens.get(name).isIn(CONTROL)
        || !tokens.get(open).is("(")) {
      return false;
    }
    int end = tokens.after(open);
    Token after = tokens.get(end);
    if (tokens.get(name).is("async")) {
      return false;
    }
    if (after.isAny(":", "=>")
        || (after.is("{") && !after.startsLine())
        || (after.is("-") && tokens.get(end + 1).is(">"))) {
      return true;
    }
    for (int i = open; i < end - 1; i = i == open ? i + 1 : tokens.after(i)) {
      Token next = tokens.get(i + 3);
      boolean optional = tokens.get(i + 2).is("?") && next.isAny(",", ")");
      if ((i == open || tokens.get(i).is(",")) && (isMember(i + 1) || optional)) {
        return true;
      }
    }
    return false;
  }

  private int afterTypeParameters(int index) {
    int depth = 0;
    int at = index;
    while ((depth > 0 || tokens.get(at).is("<")) && at < Math.min(tokens.size(), index + 64)) {
      depth += tokens.get(at).is("<") ? 1 : tokens.get(at).is(">") ? -1 : 0;
      at = tokens.after(at);
    }
    return at;
  }

  /** A function with no body and no overload after it, or with no name. */
  private boolean lacksBody(int index) {
    if (!tokens.get(index).is("function")) {
      return false;
    }
    int name = tokens.get(index + 1).is("*") ? index + 2 : index + 1;
    if (tokens.get(name).is("(")) {
      return tokens.get(index).startsLine() && !tokens.get(index - 1).is(Kind.MARK);
    }
    int end = endOfSignature(afterTypeParameters(name + 1));
    int next = tokens.get(end).is(";") ? end + 1 : end;
    boolean overloaded =
        IntStream.rangeClosed(next, next + 3)
            .anyMatch(
                i -> tokens.get(i).is("function") && tokens.get(i + 1).is(tokens.get(name).text()));
    return !tokens.get(end).is("{") && !overloaded;
  }

  private boolean hasBodilessMethod(int body) {
    for (int i = body + 1; i < tokens.partner(body); i = tokens.after(i)) {
      Token before = tokens.get(i - 1);
      boolean startsMember =
          tokens.get(i).startsLine() || before.isIn(MODIFIERS) || before.is(";") || i == body + 1;
      if (startsMember
          && !before.is("=")
          && tokens.get(i).is(Kind.WORD)
          && tokens.get(i + 1).is("(")) {
        int end = endOfSignature(i + 1);
        if (!tokens.get(end).is("{") && !tokens.get(end + 1).is(tokens.get(i).text())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The body's brace, or else what follows the parameters and the type of the result. */
  private int endOfSignature(int parameters) {
    int at = tokens.after(parameters);
    if (!tokens.get(at).is(":")) {
      return at;
    }
    for (at++; at < tokens.size() && !tokens.get(at).is(Kind.CLOSE); at = tokens.after(at)) {
      Token token = tokens.get(at);
      boolean afterOperand = !tokens.get(at - 1).is(Kind.MARK) || tokens.get(at - 1).is(">");
      if (token.isAny(";", "function")
          || (afterOperand && (token.is("{") || (token.startsLine() && token.is(Kind.WORD))))) {
        break;
      }
    }
    return at;
  }

  /** As in {@code const version: string;}. */
  private boolean lacksValue(int index) {
    if (!tokens.get(index).is("const") || !tokens.get(index + 2).is(":")) {
      return false;
    }
    for (int i = index + 3;
        i < tokens.size() && !tokens.get(i).isAny(";", "const");
        i = tokens.after(i)) {
      if (tokens.get(i).is("=")) {
        return false;
      }
    }
    return true;
  }
}
