package org.intarsia.parsers.meaning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intarsia.parsers.language.Lexemes;
import org.intarsia.parsers.meaning.ProtectedText.Run;
import org.intarsia.parsers.meaning.Verdict.Objection;

/**
 * Copies only the white space of a formatter's output onto the original lexemes, so that any other
 * change is left out.
 */
final class LayoutTransfer {
  /** Whether the layout just beside a lexeme that the formatter has added or removed is taken. */
  enum NearChanges {
    TAKE_LAYOUT,
    KEEP_LAYOUT
  }

  private final Lexemes old;
  private final Lexemes fresh;
  private final LexemeAlignment alignment;
  private final BitSet kept = new BitSet();
  private final BitSet keptGaps = new BitSet();

  LayoutTransfer(Lexemes old, Lexemes fresh, List<Run> marks) {

    this.old = old;
    this.fresh = fresh;
    this.alignment = new LexemeAlignment(old, fresh);
    for (Run run : marks) {
      kept.set(run.from(), run.to());
      keptGaps.set(run.from() + 1, run.to());
    }
  }

  String text(NearChanges nearChanges) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < old.size(); i++) {
      int gap = keptGaps.get(i) ? LexemeAlignment.GONE : gapFor(i, nearChanges);
      text.append(gap == LexemeAlignment.GONE ? old.gapBefore(i) : fresh.gapBefore(gap));
      text.append(
          isSame(i) && !kept.get(i)
              ? fresh.get(alignment.placeOf(i)).span().in(fresh.text())
              : old.get(i).span().in(old.text()));
    }
    return text.toString();
  }

  /** The first change that is more than layout. */
  Optional<Objection> firstWithheld() {
    return IntStream.range(0, old.size())
        .filter(
            i ->
                !isSame(i)
                    || gapFor(i, NearChanges.KEEP_LAYOUT) == LexemeAlignment.GONE
                    || splitsMark(i))
        .mapToObj(i -> new Objection(old.get(i).start(), changeAt(i)))
        .findFirst();
  }

  /** The new lexeme whose gap an old one can take, if there is one. */
  private int gapFor(int index, NearChanges nearChanges) {
    int place = alignment.placeOf(index);
    if (!alignment.staysAfterPrevious(index)) {
      if (nearChanges == NearChanges.KEEP_LAYOUT) {
        return LexemeAlignment.GONE;
      }
      if (place == LexemeAlignment.GONE && index > 0 && alignment.survives(index - 1)) {
        place = alignment.placeOf(index - 1) + 1;
      }
      // What stood on either side of that gap is not what stands here, so it may not shape lines.
      if (place == LexemeAlignment.GONE
          || index == 0
          || old.gapBefore(index).contains("\n") != fresh.gapBefore(place).contains("\n")) {
        return LexemeAlignment.GONE;
      }
    }
    return place != LexemeAlignment.GONE && old.get(index).allowsGapOf(fresh.get(place))
        ? place
        : LexemeAlignment.GONE;
  }

  private boolean isSame(int index) {
    int place = alignment.placeOf(index);
    return place != LexemeAlignment.GONE && old.get(index).key().equals(fresh.get(place).key());
  }

  private boolean splitsMark(int index) {
    return keptGaps.get(index)
        && !old.gapBefore(index).equals(fresh.gapBefore(alignment.placeOf(index)));
  }

  private String changeAt(int index) {
    if (kept.get(index)) {
      return Objection.MARK;
    }
    return isSame(index) && alignment.staysAfterPrevious(index) ? Objection.SPACE : Objection.CODE;
  }
}
