package org.intarsia.parsers.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Whole lines of a host that show code: a program, or a session at a prompt.
 *
 * <pre>{@code
 * new Listing(host, "pycon", Line.in(text, docstring), "").region()
 * }</pre>
 *
 * @param language an id, or the label of a session
 * @param lines at least one, without the host's indentation
 * @param prefix what a new line starts with in the host
 */
public record Listing(Host host, String language, List<Line> lines, String prefix) {
  /** Where both Org and docutils put them. */
  public static final int TAB_STOP = 8;

  /** Some lines less the indentation that they have in common. */
  public static Listing dedented(Host host, String language, List<Line> lines) {
    String text = host.text();
    Line least =
        lines.stream()
            .filter(line -> !line.isBlank(text))
            .min(Comparator.comparingInt(line -> line.indentation(text, TAB_STOP)))
            .orElse(lines.get(0));
    int column = least.indentation(text, TAB_STOP);
    return new Listing(
        host,
        language,
        lines.stream().map(line -> cutAt(column, line, text)).toList(),
        text.substring(least.start(), Lines.afterBlanks(text, least.start())));
  }

  /**
   * Where the cut falls inside a tab, the tabs after it would reach other columns than they did.
   */
  private static Line cutAt(int column, Line line, String text) {
    Line cut = line.fromColumn(text, column, TAB_STOP);
    return cut.tabRest() == 0
        ? cut
        : new Line(
            line.start(),
            line.indentation(text, TAB_STOP) - column,
            Math.min(line.contentEnd(), Lines.afterBlanks(text, line.start())),
            line.contentEnd(),
            line.end());
  }

  public String content() {
    return lines.stream().map(line -> line.content(host.text())).collect(Collectors.joining("\n"));
  }

  /** Its code as an example. A session that is all output has none. */
  public Optional<Region.Builder> region() {
    return region(Line::addTo, Marks.NONE);
  }

  /** As above, with a host's own way to decode a line, and its marks in the code. */
  public Optional<Region.Builder> region(BiConsumer<Line, Region.Builder> decoder, Marks marks) {
    Optional<Transcript> session = Transcript.of(language, lines, host.text());
    if (session.isPresent()) {
      return session
          .get()
          .region(host.text(), lines, prefix)
          .map(region -> marks.hideIn(region, session.get().language(), false).example());
    }
    Profile profile = Languages.profile(language);
    String id = profile.needsDialect(this::content) ? profile.dialect().orElseThrow() : language;
    Region.Builder region = Region.in(host.text(), id, lines.get(0).start()).wholeLines(prefix);
    lines.forEach(line -> decoder.accept(line, region));
    return Optional.of(marks.hideIn(region, id, true).example());
  }

  /** What a host reads in the code of its blocks. Each pattern may be absent. */
  public record Marks(@Nullable Pattern annotations, @Nullable Pattern holes) {
    public static final Marks NONE = new Marks(null, null);

    private Region.Builder hideIn(Region.Builder region, String language, boolean isProgram) {
      Profile profile = Languages.profile(language);
      List<Span> hidden = spansOf(annotations, region);
      List<Span> filled = spansOf(holes, region);
      if (hidden.isEmpty() && filled.isEmpty()) {
        if (isProgram) {
          profile.allowForDocumentation(region);
        }
        return region;
      }
      List<Edit> masks = new ArrayList<>(hidden.stream().map(span -> new Edit(span, "")).toList());
      masks.addAll(profile.standInsFor(region, filled, Set.of()));
      Span.withoutOverlaps(masks, Edit::span)
          .forEach(mask -> region.mask(mask.start(), mask.end(), mask.text()));
      if (!filled.isEmpty()) {
        region.mayNotParse("It does not parse without what its page fills in.");
      }
      // A formatter would move code away from the marks on its line.
      return region.frozen();
    }

    private static List<Span> spansOf(@Nullable Pattern pattern, Region.Builder region) {
      return pattern == null
          ? List.of()
          : pattern
              .matcher(region.text())
              .results()
              .map(each -> new Span(each.start(), each.end()))
              .toList();
    }
  }
}
