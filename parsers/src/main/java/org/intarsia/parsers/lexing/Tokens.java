package org.intarsia.parsers.lexing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token.Kind;

/** The tokens of a text, with their brackets paired. Any index may be asked for. */
public final class Tokens {
  /** The index of no token. */
  public static final int NONE = -1;

  private final String source;
  private final Token none;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();
  private final List<Edit> repairs = new ArrayList<>();
  private int[] parents = new int[16];
  private int[] partners = new int[16];
  private boolean hasStrayBracket;

  private Tokens(String source) {
    this.source = source;
    none = new Token(Kind.NONE, source.length(), source.length(), "", true);
  }

  /** A set of words and marks, for {@link Token#isIn}. */
  public static Set<String> setOf(String separatedBySpaces) {
    return Set.of(separatedBySpaces.split(" ", 0));
  }

  public String source() {
    return source;
  }

  public int size() {
    return tokens.size();
  }

  public Token get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : none;
  }

  public Token last() {
    return get(size() - 1);
  }

  /** Whether the tokens from an index on are these words and marks. */
  public boolean are(int index, String... wordsAndMarks) {
    for (int i = 0; i < wordsAndMarks.length; i++) {
      if (!get(index + i).is(wordsAndMarks[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the index of any token passes a test. */
  public boolean any(IntPredicate test) {
    return IntStream.range(0, size()).anyMatch(test);
  }

  /** Whether a token is in no bracket. */
  public boolean isTopLevel(int index) {
    return parent(index) == NONE;
  }

  /** The first token that starts at an offset or after it. */
  public int indexAt(int offset) {
    return Bisect.first(tokens, token -> token.start() >= offset);
  }

  /** The opening bracket that a token is inside, or {@link #NONE}. Brackets are not inside. */
  public int parent(int index) {
    return index >= 0 && index < tokens.size() ? parents[index] : NONE;
  }

  /** The other bracket of a pair, or {@link #NONE}. */
  public int partner(int index) {
    return index >= 0 && index < tokens.size() ? partners[index] : NONE;
  }

  /** The token after this one and, if it opens a bracket, after all that is inside. */
  public int after(int index) {
    if (!get(index).is(Kind.OPEN)) {
      return index + 1;
    }
    return partner(index) == NONE ? size() : partner(index) + 1;
  }

  /** Whether a token starts a line that no bracket or backslash joins to the one above. */
  public boolean startsLogicalLine(int index) {
    Token token = get(index);
    return token.startsLine()
        && parent(index) == NONE
        && !token.is(Kind.CLOSE)
        && !get(index - 1).is("\\");
  }

  /**
   * The first token of the nearest line above a token's own that is indented less, or {@link
   * #NONE}.
   */
  public int headerOf(int index) {
    int line = index;
    while (line > 0 && !startsLogicalLine(line)) {
      line--;
    }
    int header = line;
    while (header >= 0 && !(startsLogicalLine(header) && column(header) < column(line))) {
      header--;
    }
    return header;
  }

  /** How many characters are before a token on its line. */
  public int column(int index) {
    return get(index).start() - Lines.start(source, get(index).start());
  }

  public List<Span> comments() {
    return comments;
  }

  /** The insertions that close every open bracket, string and comment, in source order. */
  public List<Edit> repairs() {
    return repairs;
  }

  public boolean isBalanced() {
    return repairs.isEmpty() && !hasStrayBracket;
  }

  /** Takes the tokens from a lexer, in source order. */
  public static final class Builder {
    private record Open(int index, String closer) {}

    private final Tokens result;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Integer> awaited = new HashMap<>();
    private int lastEnd;

    public Builder(String source) {
      result = new Tokens(source);
    }

    /** Adds a token, and returns its end. */
    public int add(Kind kind, int start, int end) {
      int index = result.size();
      if (index == result.parents.length) {
        result.parents = Arrays.copyOf(result.parents, 2 * index);
        result.partners = Arrays.copyOf(result.partners, 2 * index);
      }
      result.parents[index] = open.isEmpty() ? NONE : open.getFirst().index;
      result.partners[index] = NONE;
      boolean named =
          kind == Kind.WORD || kind == Kind.MARK || kind == Kind.OPEN || kind == Kind.CLOSE;
      String text = named ? result.source.substring(start, end) : "";
      result.tokens.add(new Token(kind, start, end, text, startsLine(start)));
      lastEnd = end;
      return end;
    }

    /** Adds one character as a bracket if it is a round, square or curly one, else as a mark. */
    public void punctuation(int at) {
      switch (result.source.charAt(at)) {
        case '(' -> open(at, at + 1, ")");
        case '[' -> open(at, at + 1, "]");
        case '{' -> open(at, at + 1, "}");
        case ')' -> close(at, at + 1, ")");
        case ']' -> close(at, at + 1, "]");
        case '}' -> close(at, at + 1, "}");
        default -> add(Kind.MARK, at, at + 1);
      }
    }

    public void open(int start, int end, String closer) {
      add(Kind.OPEN, start, end);
      open.push(new Open(result.size() - 1, closer));
      awaited.merge(closer, 1, Integer::sum);
    }

    /** Closes the nearest bracket that waits for this closer, and any left open inside it. */
    public void close(int start, int end, String closer) {
      if (awaited.getOrDefault(closer, 0) == 0) {
        result.hasStrayBracket = true;
        add(Kind.MARK, start, end);
        return;
      }
      while (!open.getFirst().closer.equals(closer)) {
        missing(start, pop().closer);
      }
      int opening = pop().index;
      add(Kind.CLOSE, start, end);
      result.partners[opening] = result.size() - 1;
      result.partners[result.size() - 1] = opening;
    }

    /** Gives up on all open brackets, as if they closed at an offset. */
    public void abandon(int at) {
      while (!open.isEmpty()) {
        missing(at, pop().closer);
      }
    }

    public void comment(int start, int end) {
      result.comments.add(new Span(start, end));
    }

    /** Notes text that should be at an offset, such as a closing quote. */
    public void missing(int at, String text) {
      result.repairs.add(new Edit(at, at, text));
    }

    public boolean isInBracket() {
      return !open.isEmpty();
    }

    public Token last() {
      return result.last();
    }

    /** Whether a token at this offset would be the first of its line. */
    public boolean startsLine(int start) {
      for (int at = start - 1; at >= lastEnd; at--) {
        if (Lines.isBreak(result.source.charAt(at))) {
          return true;
        }
      }
      return result.size() == 0;
    }

    public Tokens build() {
      abandon(result.source.length());
      return result;
    }

    private Open pop() {
      Open innermost = open.pop();
      awaited.merge(innermost.closer, -1, Integer::sum);
      return innermost;
    }
  }
}
