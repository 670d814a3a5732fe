package org.intarsia.parsers.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.language.Fragment;
import org.intarsia.parsers.language.Framing;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a reading in which a block parses. The caller has a real parser read the {@link #texts}
 * and hands back what it says, until there is a {@link #verdict}.
 *
 * <p>The block is tried as it is written, then with stand-ins for its placeholders, and then as
 * each kind of fragment. After that the paragraph with the first error is tried as a fragment by
 * itself, and so on down the block. If none parses, small {@link Repairs} tell a mistake from text
 * that was never code.
 */
public final class ReadingSearch {
  private static final int MOST_ROUNDS = 12;

  /**
   * A reading, and the offset in the block that its first error must lie beyond for it to be of
   * use.
   */
  private record Attempt(Framing framing, int mustPass) {}

  private final Profile profile;
  private final String code;
  private final String opening;
  private final Tokens tokens;
  private final List<Edit> placeholders;
  private List<Attempt> attempts;
  private Framing best = Framing.AS_WRITTEN;
  private int errorAt = -1;
  private Attempt bestWrapped = new Attempt(Framing.AS_WRITTEN, -1);
  private int rounds;
  private boolean demandsRepair;
  private boolean isRepairing;
  private @Nullable ParseVerdict verdict;

  public ReadingSearch(Profile profile, String code) {
    this.profile = profile;
    this.code = code;
    this.opening = profile.opening(code);
    this.placeholders = profile.placeholders(code);
    this.tokens = profile.tokens(blanked(code, placeholders));
    Framing guess = profile.scan(code).framing();
    List<Edit> standIns =
        Sketches.namesNoRealModule(profile.tokens(code), placeholders) ? List.of() : placeholders;
    // What is left out may include the last brackets.
    List<Edit> closed =
        standIns.isEmpty() ? standIns : merged(standIns, tokens.repairs()).orElse(standIns);
    Stream<Framing> plain =
        Stream.concat(
            Stream.of(guess),
            Stream.of(standIns, closed)
                .flatMap(edits -> merged(guess.edits(), edits).stream())
                .map(edits -> new Framing(guess.before(), guess.after(), edits)));
    attempts =
        Stream.concat(plain, wrapped(standIns))
            .distinct()
            .map(each -> new Attempt(each, -1))
            .toList();
  }

  /** Empty once there is a verdict. */
  public List<String> texts() {
    return attempts.stream().map(each -> opening + each.framing.applyTo(code)).toList();
  }

  /** Takes the offset of the first syntax error in each of the texts, if it has one. */
  public void take(List<OptionalInt> firstErrors) {
    if (isRepairing) {
      boolean isMended =
          IntStream.range(0, attempts.size())
              .anyMatch(
                  i ->
                      firstErrors.get(i).stream()
                          .allMatch(
                              at ->
                                  written(attempts.get(i).framing, at) > attempts.get(i).mustPass));
      end(
          new ParseVerdict(
              isMended ? ParseVerdict.Kind.BROKEN : ParseVerdict.Kind.DOUBTFUL, best, ""));
      return;
    }
    boolean advances = false;
    for (int i = 0; i < attempts.size(); i++) {
      Framing framing = attempts.get(i).framing;
      if (firstErrors.get(i).isEmpty()) {
        end(new ParseVerdict(ParseVerdict.Kind.PARSES, framing, ""));
        return;
      }
      int at = written(framing, firstErrors.get(i).getAsInt());
      if (errorAt >= 0 && framing.wraps()) {
        bestWrapped = at > bestWrapped.mustPass ? new Attempt(framing, at) : bestWrapped;
      } else if (at > errorAt && at > attempts.get(i).mustPass) {
        best = framing;
        errorAt = at;
        advances = true;
      }
    }
    attempts = advances && !best.wraps() && ++rounds < MOST_ROUNDS ? inParts() : List.of();
    if (attempts.isEmpty()) {
      // A frame that gets no further than the line of the error has only moved the blame.
      if (bestWrapped.mustPass > Lines.end(code, errorAt)) {
        best = bestWrapped.framing;
        errorAt = bestWrapped.mustPass;
      }
      seekRepair();
    }
  }

  /** Has a syntax error count only with a repair as its proof, if the language has such repairs. */
  public void demandRepair() {
    demandsRepair = profile.has(Profile.Trait.REPAIRABLE);
  }

  /** Whether a parser could tell more than that the block has an error. */
  public boolean needsParser() {
    return demandsRepair || attempts.size() > 1;
  }

  /** Ends the search for want of a parser, with a block that has its first error at an offset. */
  public void giveUp(int firstError) {
    if (isRepairing || !skips(firstError)) {
      end(
          new ParseVerdict(
              ParseVerdict.Kind.BROKEN, errorAt < 0 ? attempts.get(0).framing : best, ""));
    }
  }

  public Optional<ParseVerdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  private boolean skips(int firstError) {
    Optional<String> reason = Sketches.reasonToSkip(profile, code, placeholders, firstError);
    reason.ifPresent(
        each -> end(new ParseVerdict(ParseVerdict.Kind.SKIPPED, Framing.AS_WRITTEN, each)));
    return reason.isPresent();
  }

  /**
   * A repair must take the parser through the rest of the statement, in any reading of the block.
   */
  private void seekRepair() {
    if (skips(errorAt)) {
      return;
    }
    isRepairing = true;
    demandsRepair &= !Repairs.isNeedless(tokens, errorAt);
    int next = tokens.indexAt(errorAt) + 1;
    while (next < tokens.size() && !startsStatement(next)) {
      next++;
    }
    int mustPass = next < tokens.size() ? tokens.get(next).end() : code.length();
    attempts =
        !demandsRepair
            ? List.of()
            : Repairs.near(tokens, errorAt, profile.closingWords()).stream()
                .flatMap(
                    repair ->
                        Stream.of(best, bestWrapped.framing)
                            .flatMap(
                                each ->
                                    merged(each.edits(), repair)
                                        .map(
                                            edits ->
                                                new Framing(each.before(), each.after(), edits))
                                        .stream()))
                .distinct()
                .map(each -> new Attempt(each, mustPass))
                .toList();
    if (attempts.isEmpty()) {
      end(
          new ParseVerdict(
              demandsRepair ? ParseVerdict.Kind.DOUBTFUL : ParseVerdict.Kind.BROKEN, best, ""));
    }
  }

  /** Where an offset in the text of a reading is in the block. */
  private int written(Framing framing, int offset) {
    return Math.min(
        code.length(),
        framing.toWritten(Math.max(0, offset - opening.length() - framing.before().length())));
  }

  private void end(ParseVerdict found) {
    verdict = found;
    attempts = List.of();
  }

  private Stream<Framing> wrapped(List<Edit> standIns) {
    int end = tokens.last().end();
    return fragmentsAt(0, tokens.size())
        .flatMap(
            each ->
                each.before().isEmpty()
                    ? merged(standIns, List.of(new Edit(end, end, each.after())))
                        .map(edits -> new Framing("", "", edits))
                        .stream()
                    : merged(standIns, unterminated(tokens.size(), each))
                        .map(edits -> new Framing(each.before(), each.after(), edits))
                        .stream());
  }

  /** The part with the error is its paragraph, or else just its statement. */
  private List<Attempt> inParts() {
    int error = Math.min(tokens.indexAt(errorAt), tokens.size() - 1);
    List<Attempt> parts = new ArrayList<>();
    for (IntPredicate starts :
        List.<IntPredicate>of(this::startsParagraph, this::startsStatement)) {
      int first = error;
      while (first > 0 && !starts.test(first)) {
        first--;
      }
      int end = error + 1;
      while (end < tokens.size() && !starts.test(end)) {
        end++;
      }
      if (first >= 0 && (first > 0 || end < tokens.size())) {
        parts.addAll(asFragment(first, end));
      }
    }
    return parts.stream().distinct().toList();
  }

  private List<Attempt> asFragment(int first, int end) {
    int from = tokens.get(first).start();
    int to = tokens.get(end - 1).end();
    return fragmentsAt(first, end)
        .flatMap(
            each -> {
              Edit start = new Edit(from, from, each.before());
              return merged(
                  best.edits(),
                  Stream.concat(Stream.of(start), unterminated(end, each).stream()).toList())
                  .flatMap(edits -> merged(edits, List.of(new Edit(to, to, each.after()))))
                  .stream();
            })
        .map(edits -> new Attempt(new Framing("", "", edits), to))
        .toList();
  }

  private Stream<Fragment> fragmentsAt(int first, int end) {
    String part =
        first < end ? code.substring(tokens.get(first).start(), tokens.get(end - 1).end()) : "";
    return profile.fragments().stream().filter(each -> each.start().matcher(part).lookingAt());
  }

  /** A fragment often ends with the comma or semicolon that it would have in its place. */
  private List<Edit> unterminated(int end, Fragment fragment) {
    Token last = tokens.get(end - 1);
    return last.isAny(",", ";") && !fragment.before().isEmpty() && !fragment.keepsComma()
        ? List.of(new Edit(last.start(), last.end(), ""))
        : List.of();
  }

  private boolean startsStatement(int index) {
    Token token = tokens.get(index);
    return tokens.isTopLevel(index)
        && token.startsLine()
        && tokens.column(index) == 0
        && !token.is(Token.Kind.CLOSE)
        && !tokens.get(index - 1).isAny(",", "=", "=>");
  }

  /** A blank line or a comment sets it apart. */
  private boolean startsParagraph(int index) {
    return startsStatement(index)
        && StringUtils.countMatches(
                code.substring(tokens.get(index - 1).end(), tokens.get(index).start()), '\n')
            > 1;
  }

  private static Optional<List<Edit>> merged(List<Edit> some, List<Edit> others) {
    try {
      return Optional.of(Edit.inOrder(Stream.concat(some.stream(), others.stream()).toList()));
    } catch (EditRefusedException e) {
      return Optional.empty();
    }
  }

  /** A placeholder could mislead the lexer. What takes its place keeps all offsets. */
  private static String blanked(String code, List<Edit> placeholders) {
    return Edit.apply(
        code,
        placeholders.stream()
            .map(
                each ->
                    new Edit(
                        each.span(),
                        each.span()
                            .in(code)
                            .replaceAll("[^\n]", each.text().isEmpty() ? " " : "x")))
            .toList());
  }
}
