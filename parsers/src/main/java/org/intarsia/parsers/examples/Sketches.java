package org.intarsia.parsers.examples;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.language.Framing;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Tells why a block that parses in no reading is still no mistake. It is never asked about one that
 * parses, so it cannot keep valid code from being checked.
 */
public final class Sketches {
  private static final Set<String> KEYWORDS =
      Tokens.setOf(
          "abstract and as assert async await break case catch class const continue declare def default del delete do elif else enum except export extends finally for from function get global if implements import in instanceof interface is lambda let namespace new nonlocal not of or print private protected public raise readonly return satisfies set static throw try type typeof var void while with yield");
  private static final Set<String> STARTS_CODE = Tokens.setOf("@ . ?. ... , ; : ? && || | & * !");
  private static final Set<String> TYPES =
      Tokens.setOf("string number boolean any unknown void object");
  private static final Pattern STARTS_WITH_PROMPT = Pattern.compile("\\s*+(?:\\$|>>>) ");
  private static final Pattern ENDS_WITH_DOTS =
      Pattern.compile("(?i)(?:\\.\\.\\.|…|\\betc|and so on|and more)[.*/}\\s]*+\\z");
  private static final String OTHER_TEXT =
      "It holds output, a command or other text that is not code of its language.";
  private static final Pattern DOTS = Pattern.compile("\\.\\.\\.|…|\\betc\\.");
  private static final Pattern ANNOUNCES_RESULT =
      Pattern.compile(
          "(?i)(?:=>|\\b(?:results?(?: in| is)?|outputs?|prints|logs|returns|becomes|yields|produces|gives|to):)[\\s{\\[*/]*+$|^\\W*+outputs?\\W*+$");

  /**
   * An arrow, a line of a box or a tree, a prompt with a name, a place in a file, or a path with no
   * quotes.
   */
  private static final Pattern PRINTED =
      Pattern.compile(
          "[←-⇿─-╿]|^\\w++> |^[\\w/-]++\\.\\w++:\\d|= [/@~]\\w|\\dT\\d\\d:|\\) ?[-~]> |^\\w++\\([^()]*+\\) => | -> .* -> |^#!");

  /** In tokens. */
  private static final int LONGEST = 2000;

  private final Tokens tokens;
  private final String code;
  private final int error;

  private Sketches(Tokens tokens, int errorAt) {
    this.tokens = tokens;
    this.code = tokens.source();
    this.error = Math.max(0, Math.min(tokens.indexAt(errorAt), tokens.size() - 1));
  }

  /**
   * Whether a block would be skipped if a parser faulted it at some place. It is not for each
   * keystroke.
   */
  public static boolean couldBeSkipped(Profile profile, String code) {
    Tokens tokens = profile.tokens(code);
    return !profile.placeholders(code).isEmpty()
        || profile.mayBeOtherText(code)
        || (profile.has(Profile.Trait.NO_BARE_WORDS)
            && IntStream.range(0, Math.min(tokens.size(), LONGEST))
                .mapToObj(i -> new Sketches(tokens, tokens.get(i).start()))
                .anyMatch(each -> each.leavesOut() || each.isSignature() || each.isOtherText()));
  }

  /** A server that faults most lines of a block has been given another language. */
  public static Optional<ParseVerdict> ofFaultyLines(String code, long faulty) {
    return Optional.of(new ParseVerdict(ParseVerdict.Kind.SKIPPED, Framing.AS_WRITTEN, OTHER_TEXT))
        .filter(
            any -> faulty > 3 && 2 * faulty > code.lines().filter(line -> !line.isBlank()).count());
  }

  static Optional<String> reasonToSkip(
      Profile profile, String code, List<Edit> placeholders, int errorAt) {
    Sketches block = new Sketches(profile.tokens(code), errorAt);
    boolean hasGrammar = profile.has(Profile.Trait.NO_BARE_WORDS);
    if (!placeholders.isEmpty() || (hasGrammar && block.leavesOut())) {
      return Optional.of("It has placeholders, and does not parse without what they stand for.");
    }
    if (hasGrammar && block.isSignature()) {
      return Optional.of("It is a signature, in a notation that is not the language's.");
    }
    return profile.mayBeOtherText(code)
            || STARTS_WITH_PROMPT.matcher(code).lookingAt()
            || (hasGrammar && block.isOtherText())
        ? Optional.of(OTHER_TEXT)
        : Optional.empty();
  }

  /**
   * With a placeholder in an import, a stand-in would parse but there would be nothing to check.
   */
  static boolean namesNoRealModule(Tokens tokens, List<Edit> placeholders) {
    return placeholders.stream()
        .filter(each -> !each.text().isEmpty())
        .anyMatch(
            each ->
                tokens
                    .get(tokens.indexAt(Lines.start(tokens.source(), each.start())))
                    .isAny("import", "from"));
  }

  /**
   * Dots or a comment stand for what is missing: just before the error, or anywhere if brackets are
   * left open.
   */
  private boolean leavesOut() {
    int from =
        tokens.isBalanced()
            ? Lines.start(code, tokens.get(Math.max(0, firstOnLine(error) - 1)).start())
            : 0;
    int to = tokens.isBalanced() ? Lines.end(code, tokens.get(error).start()) : code.length();
    boolean hasDots =
        IntStream.range(tokens.indexAt(from), tokens.indexAt(to))
            .anyMatch(
                i ->
                    tokens.get(i).isAny("...", "…", "etc")
                        && !tokens.get(i + 1).is(Kind.OPEN)
                        && (tokens.get(i + 1).startsLine() || !tokens.get(i + 1).is(Kind.WORD)));
    boolean lacksBody =
        IntStream.of(error - 1, error)
            .anyMatch(
                i ->
                    tokens.get(i).isAny(":", "(", ",")
                        && hasCommentAfter(i)
                        && (tokens.get(i).is(":")
                            ? tokens.column(i + 1) <= tokens.column(firstOnLine(i))
                            : tokens.get(i + 1).is(",")));
    boolean isCutOff =
        !tokens.isBalanced()
            && tokens.comments().stream()
                .anyMatch(
                    each ->
                        DOTS.matcher(each.in(code)).find()
                            && (each.start() >= tokens.last().end()
                                || each.end() <= tokens.get(0).start()));
    Token header = tokens.get(firstOnLine(error - 1));
    boolean isOnlyHeader =
        tokens.get(error - 1).is(":")
            && header.isAny("class", "def", "async", ")")
            && tokens.column(error) <= tokens.column(firstOnLine(error - 1))
            && (tokens.get(error).is(Kind.STRING)
                || StringUtils.countMatches(
                        code.substring(tokens.get(error - 1).end(), tokens.get(error).start()),
                        '\n')
                    > 1);
    return hasDots
        || lacksBody
        || isCutOff
        || (!tokens.isBalanced() && ENDS_WITH_DOTS.matcher(code).find())
        || isOnlyHeader;
  }

  /** As in {@code store.get(key: string): Item} and {@code Blob read(File file)}. */
  private boolean isSignature() {
    int first = error;
    while (first > 0
        && !(tokens.isTopLevel(first)
            && tokens.get(first).startsLine()
            && !tokens.get(first).is(Kind.CLOSE))) {
      first--;
    }
    int open = tokens.get(first).isAny("new", "async", "await", "static") ? first + 1 : first;
    if (!tokens.get(open).is(Kind.WORD)
        || tokens.get(open).isIn(KEYWORDS)
        || !tokens.isBalanced()) {
      return false;
    }
    while (open < error && !tokens.get(open).is("(")) {
      if (tokens.get(open).is("=")
          && !code.substring(tokens.get(first).start(), tokens.get(open).start()).contains("<")) {
        return false;
      }
      open = tokens.after(open);
    }
    int list = open;
    int close = tokens.partner(open);
    Token at = tokens.get(error);
    boolean isAnnotation =
        at.isAny(":", "?", "?:", "->", "=>")
            || tokens.get(error + 1).isAny(":", "?", "?:")
            || tokens.get(error - 1).isAny("?", "?:");
    boolean isInArgument =
        error < close
            && tokens.parent(error) != list
            && !tokens.get(error - 1).is("?")
            && !at.is("?");
    boolean hasTypeForValue =
        IntStream.range(open, Math.max(open, close))
            .anyMatch(
                i ->
                    tokens.get(i).isIn(TYPES)
                        && tokens.get(i - 1).is(":")
                        && tokens.parent(tokens.parent(i)) == list
                        && tokens.get(tokens.parent(i)).is("{"));
    boolean startsWithType =
        tokens.get(first + 1).is(Kind.WORD)
            && tokens.get(first + 2).is("(")
            && Character.isUpperCase(tokens.get(first).text().charAt(0));
    return hasTypeForValue
        || startsWithType
        || (tokens.get(open).is("(")
            && isAnnotation
            && !isInArgument
            && (error > close
                || tokens.parent(error) == list
                || tokens.parent(tokens.parent(error)) == list));
  }

  private boolean isOtherText() {
    int first = firstOnLine(error);
    Token start = tokens.get(first);
    boolean startsWithMark =
        start.is(Kind.MARK)
            && !start.isIn(STARTS_CODE)
            && (tokens.isTopLevel(first) || start.is("/"));
    boolean isPrintedObject =
        first == 0 && start.is(Kind.WORD) && !start.isIn(KEYWORDS) && tokens.get(1).is("{");
    boolean followsAnnouncement =
        tokens.comments().stream()
            .anyMatch(
                each ->
                    each.end() <= tokens.get(error).start()
                        && !hasCommentAt(Lines.afterBlanks(code, Lines.next(code, each.end())))
                        && ANNOUNCES_RESULT.matcher(each.in(code)).find());
    String line =
        code.substring(
            Lines.start(code, start.start()), Lines.end(code, tokens.get(error).start()));
    int outermost = first;
    while (!tokens.isTopLevel(outermost)) {
      outermost = tokens.parent(outermost);
    }
    // A value below the code that has printed it, which is cut off or has a comment to announce it.
    boolean isPrintedValue =
        outermost > 0
            && tokens.get(outermost).isAny("{", "[")
            && tokens.get(outermost).startsLine()
            && (tokens.partner(outermost) == Tokens.NONE || hasCommentAfter(outermost - 1));
    boolean isType =
        start.is(Kind.WORD)
            && Character.isUpperCase(start.text().charAt(0))
            && tokens.get(first + 1).is("<")
            && tokens.isTopLevel(first);
    return startsWithMark
        || isPrintedValue
        || isType
        || isPrintedObject
        || followsAnnouncement
        || PRINTED.matcher(line.strip()).find()
        || isRowOfWords(first)
        || isRowOfWords(0);
  }

  /**
   * A command, a sentence or the row of a table: words with nothing between them, and none a
   * keyword.
   */
  private boolean isRowOfWords(int first) {
    int end = first;
    while (isPlainWord(tokens.get(end)) && (end == first || !tokens.get(end).startsLine())) {
      end++;
    }
    Token next = tokens.get(end);
    boolean hasOption =
        !next.startsLine()
            && next.isAny("-", "--", ".", "/", "./")
            && next.start() > tokens.get(end - 1).end()
            && tokens.get(end + 1).start() == next.end();
    return end - first > 2
        || (end - first == 2
            && (next.startsLine() || next.is(Kind.STRING) || next.isAny(".", "-", "@")))
        || (end > first && hasOption);
  }

  private static boolean isPlainWord(Token token) {
    return token.is(Kind.NUMBER) || (token.is(Kind.WORD) && !token.isIn(KEYWORDS));
  }

  private int firstOnLine(int index) {
    int first = index;
    while (first > 0 && !tokens.get(first).startsLine()) {
      first--;
    }
    return first;
  }

  private boolean hasCommentAfter(int index) {
    return index >= 0
        && !code.substring(tokens.get(index).end(), tokens.get(index + 1).start()).isBlank();
  }

  private boolean hasCommentAt(int offset) {
    return tokens.comments().stream().anyMatch(each -> each.start() == offset);
  }
}
