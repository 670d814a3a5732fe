package org.intarsia.child.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawJsonTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Provide
  Arbitrary<JsonNode> values() {
    Arbitrary<String> strings =
        Arbitraries.strings().withChars("a\"\\{}[],: \n\té€").ofMaxLength(6);
    Arbitrary<JsonNode> scalars =
        Arbitraries.oneOf(
            strings.map(TextNode::valueOf),
            Arbitraries.integers().map(IntNode::valueOf),
            Arbitraries.of(BooleanNode.TRUE, NullNode.getInstance()));
    return Arbitraries.recursive(
        () -> scalars,
        inner ->
            Arbitraries.oneOf(
                inner.list().ofMaxSize(3).map(list -> Json.array().addAll(list)),
                Arbitraries.maps(strings, inner)
                    .ofMaxSize(3)
                    .map(map -> Json.object().setAll(map))),
        0,
        3);
  }

  @Test
  void stringsAreReplacedInPlaceAndAMembersValueComesWithItsKey() {
    RawJson raw =
        RawJson.spelled("[0, {\"a\" : \"é\\\"\", \"b\": [\"c\", 1.0]}]").elements().get(1);

    RawJson replaced = raw.replaceStrings((key, text) -> RawJson.spelled("<" + key + text + ">"));

    assertThat(replaced).hasToString("{<\"a\"> : <\"a\"\"é\\\"\">, <\"b\">: [<\"c\">, 1.0]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12", "\"", "{\"a\":\"b", "[\"a\\", ":\"a\"]]"})
  void replacingStringsKeepsWhatIsMalformed(String text) {
    assertThat(RawJson.spelled(text).replaceStrings((key, same) -> same)).hasToString(text);
  }

  @Property(seed = "1", tries = 300)
  void slicesAndWritingAgreeWithJackson(@ForAll("values") JsonNode value) throws IOException {
    ObjectNode outer = Json.object("before", value);
    outer.putArray("wanted").add(value).add(7);
    RawJson raw = RawJson.spelled(outer.toPrettyString());

    List<RawJson> elements = raw.get("wanted").elements();

    assertThat(elements.get(0).tree()).isEqualTo(value);
    assertThat(elements.get(1).asInt(0)).isEqualTo(7);
    assertThat(raw.at(elements.get(0).offset())).isEqualTo(elements.get(0));
    assertThat(JACKSON.readTree(RawJson.of(outer).toString())).isEqualTo(outer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"a\":\"b", "{\"a\":[1,", "{a:1}", "{\"a\" 1}", "{\"a\":,}"})
  void brokenTextIsRefused(String text) {
    assertThatThrownBy(() -> RawJson.spelled(text).get("z"))
        .isInstanceOf(MalformedJsonException.class);
  }

  @Test
  void halfOfASurrogatePairKeepsItsColumn() {
    assertThat(new JsonOut().value("a\ud83db").done().asString()).hasSize(3).endsWith("b");
  }
}
