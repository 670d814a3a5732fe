package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The base class of the generated lexer. It decides what the grammar cannot: whether a slash starts
 * a regular expression, and whether an angle bracket starts a JSX element.
 */
abstract class JavaScriptLexerBase extends Lexer {
  private static final Set<String> BEFORE_OPERAND =
      Tokens.setOf(
          "return typeof instanceof in of new delete void throw case do else yield await default");
  private static final Set<String> BEFORE_CONDITION = Tokens.setOf("if while for with");
  private static final Set<String> EITHER_SIDE = Tokens.setOf("++ -- !");
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<(?![A-Z]\\w{0,40}+(?:\\s{0,9}+[,=]|\\sextends\\s|>\\()|const\\s)[\\p{L}_$>]");

  /** For each open round bracket, whether a statement follows its end. */
  private final Deque<Boolean> conditions = new ArrayDeque<>();

  private String source = "";
  private boolean jsx;
  private boolean expectsOperand = true;
  private String previous = "";

  JavaScriptLexerBase(CharStream input) {
    super(input);
  }

  void prepare(String text, boolean allowsJsx) {
    source = text;
    jsx = allowsJsx;
    removeErrorListeners();
  }

  boolean expectsOperand() {
    return expectsOperand;
  }

  boolean startsElement() {
    return jsx
        && expectsOperand
        && ELEMENT.matcher(source).region(_tokenStartCharIndex, source.length()).lookingAt();
  }

  @Override
  public int popMode() {
    return _modeStack.isEmpty() ? _mode : super.popMode();
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    int type = token.getType();
    if (type != JavaScriptLexer.COMMENT) {
      boolean named = type == JavaScriptLexer.WORD || type == JavaScriptLexer.MARK;
      String text = named ? token.getText() : "";
      expectsOperand = operandFollows(type, text);
      previous = text;
    }
    return token;
  }

  private boolean operandFollows(int type, String text) {
    if (type == JavaScriptLexer.OPEN) {
      conditions.push(BEFORE_CONDITION.contains(previous));
      return true;
    }
    return switch (type) {
      case JavaScriptLexer.CLOSE -> !conditions.isEmpty() && conditions.pop();
      case JavaScriptLexer.WORD -> BEFORE_OPERAND.contains(text) && !previous.equals(".");

      case JavaScriptLexer.MARK -> expectsOperand || !EITHER_SIDE.contains(text);
      case JavaScriptLexer.BRACE_OPEN, JavaScriptLexer.BRACE_CLOSE, JavaScriptLexer.SUBSTITUTION ->
          true;
      default -> false;
    };
  }
}
