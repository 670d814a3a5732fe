package org.intarsia.child.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast paths that skip JSON bytes give the same results as reading every byte. */
class ShortcutsTest {
  private static final String LONG_LIST = "[" + "\"]}\",".repeat(20_000) + "1]";

  @Property(seed = "1", tries = 500)
  void searchByWordsAgreesWithAPlainSearch(
      @ForAll @Chars({'"', '#', '!', '¢', 'ÿ', 'a', 'b', 'c'}) @StringLength(max = 40) String text,
      @ForAll @IntRange(max = 9) int skipped,
      @ForAll @IntRange(max = 9) int cut) {
    int end = Math.max(0, text.length() - cut);
    int from = Math.min(skipped, end);
    int expected = (text.substring(0, end) + '"').indexOf('"', from);
    assertThat(ByteSearch.indexOf(text.getBytes(ISO_8859_1), from, end, '"')).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"}|", "' \t} '|", ",\"b\":1}|1", ",\"b\":{\"c\":[]}}|{\"c\":[]}"})
  void lastValueEndsWhereTheValueDoes(String rest, String following) {
    JsonCursor in = RawJson.spelled("{\"a\": " + LONG_LIST + rest).cursor();
    in.enter('{');
    in.key(Keys.of("a"));
    assertThat(in.lastValue()).hasToString(LONG_LIST);
    assertThat(in.hasNext()).isEqualTo(following != null);
    if (following != null) {
      in.key(Keys.of("b"));
      assertThat(in.value()).hasToString(following);
    }
  }

  @Test
  void aRunOfEqualObjectsIsReadOnce() {
    List<String> read = new ArrayList<>();
    Repeated<String> values =
        new Repeated<>(
            value -> {
              read.add(value.toString());
              return value.toString();
            });
    List<String> given = List.of("{\"a\":1}", "{\"a\":1}", "{\"a\":12}", "1", "12", "{}");
    JsonCursor in = RawJson.spelled(given.toString()).cursor();
    List<String> meanings = new ArrayList<>();
    in.enter('[');
    while (in.hasNext()) {
      meanings.add(values.read(in));
    }
    assertThat(meanings).isEqualTo(given);
    assertThat(read).isEqualTo(given.subList(1, given.size()));
  }

  @ParameterizedTest
  @CsvSource({"word_,true", "a_b word\\\\_,true", "ord_,false", "word _,false", "_word,false"})
  void aWordIsFoundByTheCharacterAfterIt(String text, boolean found) {
    assertThat(RawJson.spelled(text).hasBefore("word", '_')).isEqualTo(found);
  }

  @Test
  void twoSpellingsOfAnIdAreOneId() {
    assertThat(RawJson.spelled("\"\\u0061\"").canonical()).hasToString("\"a\"");
    assertThat(RawJson.spelled("10").canonical()).hasToString("10");
    assertThat(RawJson.MISSING.canonical().isMissing()).isTrue();
  }
}
