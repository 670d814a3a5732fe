package org.intarsia.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;

class HandlerTesterTest {
  private static final class QueryHandler implements RegionHandler {
    private static final Pattern QUERY = Pattern.compile("<sql>([^<]*)");

    @Override
    public Set<String> languages() {
      return Set.of("xml");
    }

    @Override
    public List<Region> regions(Host host) {
      return QUERY
          .matcher(host.text())
          .results()
          .map(query -> new Excerpt(host.text(), query.start(1), query.end(1)))
          .map(excerpt -> excerpt.asBlockOrInline("sql").delimitedBy("<").build())
          .toList();
    }
  }

  @Test
  void runsAStrangersHandler() {
    HandlerTester tester = HandlerTester.of("a.xml", new QueryHandler());
    assertThat(tester.regions("<sql>select 1</sql>")).containsExactly("sql:select 1");
    assertThat(tester.replace("<sql>select 1</sql>", "1", "2")).isEqualTo("<sql>select 2</sql>");
    assertThat(tester.fuzz("<sql>select 1</sql>", 42, 1000)).isPositive();
  }

  @Test
  void findsASeamThatIsNone() {
    RegionHandler hasty =
        new RegionHandler() {
          @Override
          public Set<String> languages() {
            return Set.of("xml");
          }

          @Override
          public List<Region> regions(Host host) {
            return new QueryHandler().regions(host);
          }

          @Override
          public Reading read(Host host, Span stretch) {
            return new Reading(
                regions(host).stream().filter(each -> stretch.contains(each.extent())).toList(),
                IntStream.rangeClosed(stretch.start() + 1, stretch.end())
                    .filter(at -> host.text().charAt(at - 1) == '\n')
                    .boxed()
                    .toList(),
                "");
          }
        };
    assertThatThrownBy(() -> HandlerTester.of("a.xml", hasty).fuzz("<sql>a\nb\nc</sql>", 42, 100))
        .rootCause()
        .hasMessageContaining("seams");
  }

  @Test
  void aHandlerThatThrowsFailsTheTesterButNotTheParser() {
    RegionHandler broken =
        new RegionHandler() {
          @Override
          public Set<String> languages() {
            return Set.of("xml");
          }

          @Override
          public List<Region> regions(Host host) {
            throw new IllegalStateException();
          }
        };
    assertThatThrownBy(() -> HandlerTester.of("a.xml", broken).parse(""))
        .hasCauseInstanceOf(IllegalStateException.class);
    RegionParser parser =
        new RegionParser(Languages.builtIn(), List.of(broken, new QueryHandler()));
    assertThat(parser.parse("<sql>a</sql>", "xml", "a.xml").children()).hasSize(1);
  }
}
