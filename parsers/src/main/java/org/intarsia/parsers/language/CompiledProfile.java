package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * The profile of a language whose servers take only whole files. Its scan sorts what stands at the
 * top of a block by where a file could hold it, and frames the block as the language's doc tool
 * would. Most blocks thus parse at once, and need no search for a reading.
 */
public abstract class CompiledProfile extends Profile {
  private static final Set<String> BEFORE_DOTS = Tokens.setOf("( , { ; = :");
  private static final Set<String> AFTER_DOTS = Tokens.setOf(") , } ;");
  private static final Set<String> STARTS_CODE = Tokens.setOf("@ # . & * ( ... …");
  private static final Set<String> STARTS_VALUE =
      Tokens.setOf("new move async chan if match unsafe for while return const");
  private static final Set<String> GOES_ON = Tokens.setOf("else catch finally . ; , ?");

  /** Where a file can hold something. */
  enum Level {
    /** Above all else, as it does a package clause. */
    HEAD,
    TOP,
    /** In a class. */
    MEMBER,
    /** In a function. */
    STATEMENT,
    /** Wherever the piece before it is. */
    ANY
  }

  /**
   * A declaration or a statement at the top of a block.
   *
   * @param start the offset where text can be put before it
   * @param first the index of its first token
   */
  record Piece(Level level, int start, int first) {}

  private final List<Fragment> fragments;

  CompiledProfile(String names, List<Fragment> fragments, Syntax syntax, Trait... traits) {
    super(names, syntax, traits);
    this.fragments = fragments;
  }

  /** The level of the piece that has the tokens from {@code first} up to {@code end}. */
  abstract Level levelOf(Tokens tokens, int first, int end);

  /** The text that makes a whole file of a block. */
  abstract Framing frame(Tokens tokens, List<Piece> pieces);

  /** The names that a block imports, each with a statement that would import just that one. */
  public abstract Map<String, String> imports(Tokens tokens);

  /** Whether the word at a token is given a meaning there, as a variable, a type or a function. */
  public abstract boolean declares(Tokens tokens, int index);

  /** Whether a piece ends before a token that is in no bracket. */
  boolean endsBefore(Tokens tokens, int index) {
    Token last = tokens.get(index - 1);
    return last.is(";") || (last.is("}") && !tokens.get(index).isIn(GOES_ON));
  }

  @Override
  public final List<Fragment> fragments() {
    return fragments;
  }

  @Override
  public final Scan scan(String text) {
    Tokens tokens = tokens(text);
    Scan scan = CommonScope.scan(tokens);
    List<Piece> pieces = piecesOf(tokens);
    scan.framedAs(frame(tokens, pieces));
    scan.takesImportsAt(bodyStart(tokens, pieces));
    return scan;
  }

  @Override
  public final List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(
        tokens,
        "x",
        i -> !isLeftOut(tokens, i) && !CommonScope.isElision(tokens, i) && !tokens.get(i).is("="));
  }

  /** A command, a manifest or output starts with no code's mark, or has no punctuation of code. */
  @Override
  public boolean mayBeOtherText(String text) {
    Tokens tokens = tokens(text);
    Token first = tokens.get(0);
    boolean startsWithMark = first.is(Kind.MARK) || first.is(Kind.OPEN) || first.is("$");
    return (startsWithMark && !first.isIn(STARTS_CODE))
        || tokens.any(i -> isSignature(tokens, i))
        || (levelOf(tokens, 0, tokens.size()) == Level.STATEMENT
            && !tokens.any(i -> tokens.get(i).is(Kind.OPEN) || tokens.get(i).isAny(";", "=", ",")));
  }

  /** Where the head of a block ends. */
  static int bodyStart(Tokens tokens, List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.level != Level.HEAD)
        .mapToInt(Piece::start)
        .findFirst()
        .orElse(tokens.source().length());
  }

  static boolean has(Level level, List<Piece> pieces) {
    return pieces.stream().anyMatch(piece -> piece.level == level);
  }

  /**
   * Puts each run of statements into a function of its own.
   *
   * @param opener gives the start of the function, for the number of its run
   */
  static Framing inFunctions(List<Piece> pieces, IntFunction<String> opener) {
    List<Edit> edits = new ArrayList<>();
    boolean isInside = false;
    for (Piece piece : pieces) {
      if (piece.level != Level.ANY && isInside != (piece.level == Level.STATEMENT)) {
        isInside = !isInside;
        edits.add(
            new Edit(piece.start, piece.start, isInside ? opener.apply(edits.size() / 2) : "}\n"));
      }
    }
    return new Framing("", isInside ? "\n}\n" : "", edits);
  }

  /** Docs write a method's parameters into a call of it, as in {@code cart.add(String item)}. */
  private static boolean isSignature(Tokens tokens, int open) {
    Token second = tokens.get(open + 2);
    return tokens.get(open).is("(")
        && tokens.isTopLevel(open)
        && tokens.get(open - 2).isAny(".", ":")
        && tokens.get(open + 1).is(Kind.WORD)
        && !tokens.get(open + 1).isIn(STARTS_VALUE)
        && (second.is(Kind.WORD)
            ? !second.isAny("as", "instanceof")
            : second.is(":") && !tokens.get(open + 3).is(":"));
  }

  /** Dots that are neither a spread nor part of a type. */
  private static boolean isLeftOut(Tokens tokens, int index) {
    Token next = tokens.get(index + 1);
    return tokens.get(index).isAny("...", "…")
        && (tokens.get(index).startsLine() || tokens.get(index - 1).isIn(BEFORE_DOTS))
        && (tokens.get(index).startsLine() || next.startsLine() || next.isIn(AFTER_DOTS));
  }

  private List<Piece> piecesOf(Tokens tokens) {
    List<Piece> pieces = new ArrayList<>();
    for (int first = 0; first < tokens.size(); ) {
      int end = tokens.after(first);
      boolean isGap = isLeftOut(tokens, first) && tokens.get(end).startsLine();
      while (!isGap && end < tokens.size() && !endsBefore(tokens, end)) {
        end = tokens.after(end);
      }
      pieces.add(
          new Piece(
              isGap ? Level.ANY : levelOf(tokens, first, end), startOf(tokens, first), first));
      first = end;
    }
    return pieces;
  }

  /** The comments above a piece belong to it. */
  private static int startOf(Tokens tokens, int first) {
    if (first == 0) {
      return 0;
    }
    int before = tokens.get(first - 1).end();
    int line = Lines.next(tokens.source(), before);
    boolean isClear =
        tokens.get(first).startsLine() && !tokens.source().substring(before, line).contains("/*");
    return isClear ? line : tokens.get(first).start();
  }
}
