package org.intarsia.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "é", "€", "😀", "\n", "\r", "\r\n", "\t")
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1")
  void positionsRoundTripInEveryEncoding(
      @ForAll("texts") String content, @ForAll PositionEncoding encoding) {
    Text text = Text.of(content);
    for (int offset = 0; offset <= content.length(); offset++) {
      if (!Edit.splitsPair(content, offset)) {
        assertThat(text.offsetOf(text.positionOf(offset, encoding), encoding)).isEqualTo(offset);
      }
    }
  }

  @Property(seed = "5", tries = 20)
  void columnsFarIntoALongLineAreCountedAlike(@ForAll("texts") String pieces) {
    String line =
        (pieces.replaceAll("[\r\n]", "") + "a😀").repeat(1200).substring(0, 3000) + "\r\n";
    Text text = Text.of("é\n" + line + "z");
    int bytes = 0;
    int points = 0;
    for (int at = 0; at < 2990; at = line.offsetByCodePoints(at, 1), points++) {
      assertThat(text.positionOf(2 + at, PositionEncoding.UTF_8)).isEqualTo(new Position(1, bytes));
      int size = Character.toString(line.codePointAt(at)).getBytes(UTF_8).length;
      for (int inside = 0; inside < size; inside++) {
        assertThat(text.offsetOf(new Position(1, bytes++), PositionEncoding.UTF_8))
            .isEqualTo(2 + at);
      }
    }
    assertThat(text.positionOf(2 + line.offsetByCodePoints(0, points), PositionEncoding.UTF_32))
        .isEqualTo(new Position(1, points));
    assertThat(text.offsetOf(new Position(1, Integer.MAX_VALUE), PositionEncoding.UTF_8))
        .isEqualTo(3002);
  }

  @Property(seed = "2", tries = 3000)
  void aPatchedLineIndexEqualsAFreshOne(
      @ForAll("texts") String content, @ForAll("texts") String added, @ForAll Random random) {
    int start = random.nextInt(content.length() + 1);
    Edit edit = new Edit(start, start + random.nextInt(content.length() - start + 1), added);
    Text patched = Text.of(content).with(edit);
    assertThat(patched.content()).isEqualTo(Edit.apply(content, List.of(edit)));
    assertThat(lineStarts(patched))
        .isEqualTo(lineStarts(Text.of(Edit.apply(content, List.of(edit)))));
  }

  @Property(seed = "4", tries = 3000)
  void theEditSinceAnEarlierTextSplitsNoPair(
      @ForAll("texts") String content, @ForAll("texts") String added, @ForAll Random random) {
    int start = random.nextInt(content.length() + 1);
    Text before = Text.of(content);
    Text after =
        before.with(new Edit(start, start + random.nextInt(content.length() - start + 1), added));
    for (Text earlier : List.of(before, Text.of(added))) {
      Edit edit = after.since(earlier);
      assertThat(Edit.apply(earlier.content(), List.of(edit))).isEqualTo(after.content());
      assertThat(List.of(edit.start(), edit.end()))
          .noneMatch(offset -> Edit.splitsPair(earlier.content(), offset));
    }
  }

  @Property(seed = "3")
  void theEditBetweenTwoTextsTurnsOneIntoTheOther(
      @ForAll("texts") String before, @ForAll("texts") String after) {
    Edit edit = Edit.between(before, after);
    assertThat(Edit.apply(before, List.of(edit))).isEqualTo(after);
    assertThat(Edit.splitsPair(before, edit.start()) || Edit.splitsPair(before, edit.end()))
        .isFalse();
    assertThat(Edit.apply(before, MinimalDiff.between(before, after))).isEqualTo(after);
  }

  @Test
  void columnsCountTheUnitsOfTheEncoding() {
    Text text = Text.of("x\r😀én");
    assertThat(text.positionOf(5, PositionEncoding.UTF_8)).isEqualTo(new Position(1, 6));
    assertThat(text.positionOf(5, PositionEncoding.UTF_16)).isEqualTo(new Position(1, 3));
    assertThat(text.positionOf(5, PositionEncoding.UTF_32)).isEqualTo(new Position(1, 2));
  }

  @Test
  void aPositionPastAnEndStandsForThatEnd() {
    Text text = Text.of("ab\r\ncd");
    for (PositionEncoding encoding : PositionEncoding.values()) {
      assertThat(text.offsetOf(new Position(0, Integer.MAX_VALUE), encoding)).isEqualTo(2);
      assertThat(text.offsetOf(new Position(7, 0), encoding)).isEqualTo(6);
    }
  }

  private static List<Integer> lineStarts(Text text) {
    return IntStream.range(0, text.lineCount()).mapToObj(text::lineStart).toList();
  }
}
