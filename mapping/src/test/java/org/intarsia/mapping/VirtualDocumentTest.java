package org.intarsia.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VirtualDocumentTest {
  private static final String HOST =
      "prose\r\n> [code\r\n> one\r\n> ]code\r\nprose\r\n[code\r\ntwo\r\n]code\r\n";

  private final List<RegionNode> blocks = ToyHost.parse(HOST).children();
  private final VirtualDocument shared =
      VirtualDocument.builder("code")
          .generate("pre\n")
          .own(blocks.get(0))
          .generate(";\n")
          .own(blocks.get(1))
          .build();

  @Test
  void regionsLoseTheirPrefixesAndEndLinesWithLineFeeds() {
    assertThat(shared.text().content()).isEqualTo("pre\none\n;\ntwo\n");
  }

  @Test
  void aCursorIsServedToTheEndOfTheLastLineButNotOnTheLinesAround() {
    int one = HOST.indexOf("one");
    assertThat(shared.toVirtual(Span.at(one + 3), Feature.ASSISTANCE)).contains(Span.at(7));
    assertThat(shared.toVirtual(Span.at(one - 1), Feature.ASSISTANCE)).isEmpty();
    assertThat(shared.toVirtual(Span.at(HOST.indexOf("> ]")), Feature.ASSISTANCE)).isEmpty();
  }

  @Test
  void aSpanOverTwoRegionsIsCutDownToTheFirst() {
    assertThat(shared.toHost(new Span(0, 14), Feature.NAVIGATION).orElseThrow().in(HOST))
        .isEqualTo("one");
  }

  @Test
  void generatedTextHasNoPlaceUnlessTheRegionsEndIsAskedFor() {
    assertThat(shared.toHost(new Span(8, 9), Feature.DIAGNOSTICS)).isEmpty();
    assertThat(shared.toHostOrRegionEnd(new Span(8, 9), Feature.DIAGNOSTICS))
        .contains(Span.at(HOST.indexOf("one") + 3));
    assertThat(shared.toHostOrRegionEnd(new Span(0, 3), Feature.DIAGNOSTICS)).isEmpty();
  }

  @Test
  void contextCanBeNavigatedToButReportsNothing() {
    VirtualDocument document =
        VirtualDocument.builder("code")
            .context(blocks.get(0), List.of())
            .own(blocks.get(1))
            .build();
    assertThat(document.toHost(new Span(0, 3), Feature.NAVIGATION).orElseThrow().in(HOST))
        .isEqualTo("one");
    assertThat(document.toHost(new Span(0, 3), Feature.DIAGNOSTICS)).isEmpty();
  }

  @Test
  void anEscapeMapsByItsBorders() {
    String host = "«a\\»b»\n";
    VirtualDocument document = ToyHost.documentOf(ToyHost.parse(host).children().get(0));
    assertThat(document.text().content()).isEqualTo("a»b");
    assertThat(document.toHost(new Span(1, 2), Feature.NAVIGATION).orElseThrow().in(host))
        .isEqualTo("\\»");
    assertThat(document.toVirtual(Span.at(3), Feature.ASSISTANCE)).contains(Span.at(1));
  }

  @Property(seed = "4", tries = 300)
  void everyCursorRoundTripsUnderAnyNesting(@ForAll Random random) {
    Nesting nesting = Nesting.random(random);
    VirtualDocument document = ToyHost.documentOf(nesting.innermost(nesting.host()));
    assertThat(document.text().content()).isEqualTo(nesting.code());
    for (int offset = 0; offset < nesting.code().length(); offset++) {
      Span inHost = document.toHost(Span.at(offset), Feature.ASSISTANCE).orElseThrow();
      assertThat(document.toVirtual(inHost, Feature.ASSISTANCE)).contains(Span.at(offset));
    }
  }
}
