package org.intarsia.parsers.meaning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.PythonTokens;
import org.intarsia.parsers.lexing.PlainLexer;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.meaning.Lexeme.Kind;

/** The lexemes of the languages whose tokens say nearly all. */
final class PlainLexemes {
  private static final String OPERATORS = "+-*/%&|^<>=!:?.";

  private PlainLexemes() {}

  /** Layout is free, but it may not join or split an operator, nor a line of a preprocessor. */
  static void read(Lexemes into, PlainLexer lexer) {
    Tokens tokens = lexer.read(into.text());
    boolean[] inDirective = {false};
    walk(
        tokens,
        into,
        i -> {
          Token token = tokens.get(i);
          Token before = tokens.get(i - 1);
          String gap = Lexeme.ANY;
          if (token.startsLine() && !before.is("\\") && (inDirective[0] || token.is("#"))) {
            inDirective[0] = token.is("#");
            gap = Lexeme.BREAK;
          } else if (isOperator(before) && isOperator(token)) {
            boolean isGlued = before.end() == token.start();
            boolean isOne = token.is("=") || token.is(">") || token.is(before.text());
            gap = !isGlued ? Lexeme.APART : isOne ? Lexeme.GLUED : Lexeme.ANY;
          } else if (inDirective[0] && token.is("(") && tokens.get(i - 2).is("define")) {
            gap = into.spacingBefore(token.start());
          }
          into.add(
              token.is(Token.Kind.STRING) ? Kind.STRING : Kind.CODE,
              token.start(),
              token.end(),
              gap);
        });
  }

  /** The gap before a statement is its depth. */
  static void python(Lexemes into) {
    Tokens tokens = PythonTokens.read(into.text());
    Deque<Integer> columns = new ArrayDeque<>(List.of(0));
    walk(
        tokens,
        into,
        i -> {
          String gap = Lexeme.FREE;
          if (PythonTokens.startsStatement(tokens, i)) {
            int column = tokens.column(i);
            while (columns.getFirst() > column) {
              columns.pop();
            }
            if (columns.getFirst() < column) {
              columns.push(column);
            }
            gap = Lexeme.BREAK + columns.size();
          }
          add(tokens.get(i), gap, into);
        });
  }

  /** A line ends a value unless a bracket is open, and an array may end with a comma. */
  static void toml(Lexemes into) {
    Tokens tokens = PythonTokens.read(into.text());
    walk(
        tokens,
        into,
        i -> {
          Token token = tokens.get(i);
          if (!token.is(",") || !tokens.get(i + 1).is("]")) {
            add(token, PythonTokens.startsStatement(tokens, i) ? Lexeme.BREAK : Lexeme.FREE, into);
          }
        });
  }

  /** Takes each token's index to a reader, and adds the comments between them. */
  static void walk(Tokens tokens, Lexemes into, IntConsumer reader) {
    List<Span> comments = tokens.comments();
    int next = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      for (; next < comments.size() && comments.get(next).start() < tokens.get(i).start(); next++) {
        into.comment(comments.get(next).start(), comments.get(next).end());
      }
      if (i < tokens.size()) {
        reader.accept(i);
      }
    }
  }

  static void add(Token token, String gap, Lexemes into) {
    if (token.is(Token.Kind.STRING)) {
      into.string(token.start(), token.end(), gap);
    } else {
      into.add(Kind.CODE, token.start(), token.end(), gap);
    }
  }

  private static boolean isOperator(Token token) {
    return token.is(Token.Kind.MARK) && OPERATORS.contains(token.text());
  }
}
