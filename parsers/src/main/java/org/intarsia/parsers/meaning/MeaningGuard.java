package org.intarsia.parsers.meaning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Lexeme;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.language.Lexemes;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.meaning.ProtectedText.Run;
import org.intarsia.parsers.meaning.Verdict.Objection;
import org.jspecify.annotations.Nullable;

/**
 * Takes from a formatter's output only what keeps the meaning of one region.
 *
 * <pre>{@code
 * String safe = MeaningGuard.of(document).layoutOf(formatted).text();
 * }</pre>
 *
 * <p>The formatter sees the code as it is, and the guard puts back what it must not have changed.
 * Where that cannot be done, the verdict is the text as it was.
 */
public final class MeaningGuard {

  private final RegionNode node;
  private final String language;
  private final Profile profile;
  private final String before;
  private final List<Span> holes;
  private final Lexemes old;

  private MeaningGuard(RegionNode node, String before, List<Span> holes) {
    this.node = node;
    this.language = node.region().language();
    this.profile = Languages.profile(language);
    this.before = before;
    this.holes = holes;
    this.old = Lexemes.of(language, before);
  }

  /** For all the text of a document that has one region. */
  public static MeaningGuard of(VirtualDocument document) {
    VirtualDocument.Part part = document.parts().get(0);
    return new MeaningGuard(
        part.node(),
        document.text().content(),
        part.standIns().stream().map(each -> each.shifted(part.span().start())).toList());
  }

  /** For the text of one part of a document. */
  public static MeaningGuard of(VirtualDocument document, VirtualDocument.Part part) {
    return new MeaningGuard(
        part.node(), part.span().in(document.text().content()), part.standIns());
  }

  /**
   * For a formatter that is not known to keep meaning: the tokens stay, and only layout changes.
   */
  public Verdict layoutOf(String after) {
    LayoutTransfer transfer =
        new LayoutTransfer(
            old, Lexemes.of(language, after), marks().spans(OptOuts.in(before)).runs());
    Objection objection = transfer.firstWithheld().orElse(null);
    // Layout from two texts may not fit together, as when it is indentation.
    return Stream.of(LayoutTransfer.NearChanges.TAKE_LAYOUT, LayoutTransfer.NearChanges.KEEP_LAYOUT)
        .map(transfer::text)
        .filter(mixed -> (objection == null && mixed.equals(after)) || meansTheSame(mixed))
        .findFirst()
        .map(mixed -> pinned(mixed, objection))
        .orElseGet(
            () ->
                new Verdict(
                    before, objection == null ? new Objection(0, Objection.MARK) : objection));
  }

  /**
   * For a tool that keeps the meaning of what it sees, though it changes tokens. It still may not
   * touch what it cannot see: holes, and the marks of other tools.
   */
  public Verdict rewriteOf(String after) {
    Verdict restored = restore(marks().runs(), after);
    return restored.text().equals(before)
        ? restored
        : pinned(withLastSemicolon(restored.text()), restored.objection());
  }

  /** Whether an edit that the user has chosen changes a token that holds a hole, as its quotes. */
  public boolean changesHoles(String after) {
    return new ProtectedText(old)
        .holes(holes).runs().stream()
            .map(this::textOf)
            .anyMatch(
                token ->
                    StringUtils.countMatches(after, token)
                        < StringUtils.countMatches(before, token));
  }

  private ProtectedText marks() {
    return new ProtectedText(old).holes(holes).ofOtherTools(profile);
  }

  private Verdict restore(List<Run> runs, String after) {
    if (runs.isEmpty()) {
      return new Verdict(after, null);
    }
    List<Lexeme> fresh = Lexemes.of(language, after);
    LexemeAlignment alignment = new LexemeAlignment(old, fresh);
    Map<String, Deque<Lexeme>> comments = new HashMap<>();
    fresh.stream()
        .filter(each -> each.kind() == Kind.COMMENT)
        .forEach(each -> comments.computeIfAbsent(each.key(), any -> new ArrayDeque<>()).add(each));
    List<Edit> repairs = new ArrayList<>();
    Objection first = null;
    for (Run run : runs) {
      Lexeme head = old.get(run.from());
      if (head.kind() == Kind.COMMENT && run.to() == run.from() + 1) {
        // A comment may have moved past the code beside it.
        Optional.ofNullable(comments.get(head.key()))
            .map(Deque::poll)
            .ifPresent(moved -> repairs.add(new Edit(moved.span(), textOf(run))));
        continue;
      }
      Objection objection =
          new Objection(head.start(), run.holdsHole() ? Objection.HOLE : Objection.MARK);
      if (!isIntact(run, alignment)) {
        return new Verdict(before, objection);
      }
      Span there =
          new Span(
              fresh.get(alignment.placeOf(run.from())).start(),
              fresh.get(alignment.placeOf(run.to() - 1)).end());
      if (!there.in(after).equals(textOf(run))) {
        first = first == null ? objection : first;
        repairs.add(new Edit(there, textOf(run)));
      }
    }
    return new Verdict(Edit.apply(after, Span.withoutOverlaps(repairs, Edit::span)), first);
  }

  /** What fills a hole may be any code, so the tokens beside it on its line have to stay too. */
  private boolean isIntact(Run run, LexemeAlignment alignment) {
    int from = run.holdsHole() && followsOnLine(run.from()) ? run.from() - 1 : run.from();
    int to = run.holdsHole() && followsOnLine(run.to()) ? run.to() + 1 : run.to();
    boolean isInString = old.get(run.from()).kind() == Kind.STRING && run.to() == run.from() + 1;
    return isInString
        ? alignment.survives(run.from())
        : IntStream.range(from, to)
            .allMatch(i -> alignment.survives(i) && (i == from || alignment.staysAfterPrevious(i)));
  }

  private boolean followsOnLine(int index) {
    return index > 0 && old.get(index).kind() != Kind.END && !old.gapBefore(index).contains("\n");
  }

  /** In a notebook it keeps the cell's last value from being shown. */
  private String withLastSemicolon(String after) {
    if (!profile.has(Trait.IPYTHON)
        || !node.region().role().equals(Region.CELL)
        || lastCode(old).filter(last -> last.key().equals(";")).isEmpty()) {
      return after;
    }
    return lastCode(Lexemes.of(language, after))
        .filter(last -> !last.key().equals(";"))
        .map(last -> after.substring(0, last.end()) + ";" + after.substring(last.end()))
        .orElse(after);
  }

  private Verdict pinned(String after, @Nullable Objection objection) {
    return PinnedLines.firstMoved(node, old, after)
        .or(() -> indentedAnew(after))
        .map(moved -> new Verdict(before, moved))
        .orElseGet(() -> new Verdict(after, objection));
  }

  /**
   * A tag can write lines of YAML at a depth that it has been told, as Helm's {@code indent} does.
   */
  private Optional<Objection> indentedAnew(String after) {
    if (!profile.has(Trait.FILLED_IN_AS_TEXT) || indents(before).equals(indents(after))) {
      return Optional.empty();
    }
    return marks().runs().stream()
        .filter(run -> old.get(run.from()).kind() != Kind.COMMENT)
        .filter(run -> !followsOnLine(run.from()) || textOf(run).contains("indent"))
        .map(
            run -> new Objection(old.get(run.from()).start(), "indent the lines around a tag anew"))
        .findFirst();
  }

  private static List<Integer> indents(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.length() - line.stripLeading().length())
        .toList();
  }

  private boolean meansTheSame(String text) {
    List<Lexeme> fresh = Lexemes.of(language, text);
    return fresh.size() == old.size()
        && IntStream.range(0, old.size())
            .allMatch(
                i ->
                    old.get(i).key().equals(fresh.get(i).key())
                        && old.get(i).allowsGapOf(fresh.get(i)));
  }

  private String textOf(Run run) {
    return old.textOf(run.from(), run.to());
  }

  private static Optional<Lexeme> lastCode(List<Lexeme> lexemes) {
    return lexemes.stream()
        .filter(each -> each.kind() == Kind.CODE || each.kind() == Kind.STRING)
        .reduce((earlier, later) -> later);
  }
}
