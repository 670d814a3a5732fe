package org.intarsia.parsers.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/** Collects what a reader finds in a stretch of a document, in source order. */
public final class Page {
  private static final Pattern FILE_NAME = Pattern.compile("[\\w./@+-]*\\.\\w++");

  private record Title(int level, Section.Heading heading, int start, int endOfTextAbove) {}

  private final Host host;
  private final Span stretch;
  private final Consumer<Region.Builder> finish;
  private final List<Region> regions = new ArrayList<>();
  private final List<Omission> omissions = new ArrayList<>();
  private final List<Integer> seams = new ArrayList<>();
  private final List<Title> titles = new ArrayList<>();
  private final List<Section> folds = new ArrayList<>();
  private String premise = "";

  public Page(Host host, Span stretch) {
    this(host, stretch, any -> {});
  }

  /** For a page inside another host, which has more to say about each region. */
  public Page(Host host, Span stretch, Consumer<Region.Builder> finish) {
    this.finish = finish;
    this.host = host;
    this.stretch = stretch;
  }

  /**
   * Adds a block, unless its {@link Attributes} say to ignore it.
   *
   * @param title it may name the file that the block shows
   */
  public void add(
      Listing code, Optional<Region.Builder> region, Collection<String> attributes, String title) {
    Span span =
        new Span(code.lines().get(0).start(), code.lines().get(code.lines().size() - 1).end());
    if (attributes.contains(Attributes.IGNORE)) {
      omit(span, code.language(), "Its author has marked it to be ignored.");
    } else if (region.isPresent()) {
      if (FILE_NAME.matcher(title).matches()) {
        region.get().fileName(title);
      }
      finish.accept(region.get());
      regions.add(Attributes.apply(attributes, region.get()).build());
    }
  }

  public void omit(Span span, String language, String reason) {
    omissions.add(new Omission(span, language, reason));
  }

  /**
   * Notes a seam, if a line starts at the margin at an offset and the one above it is empty. The
   * reader must carry nothing over from above.
   */
  public void seamAt(int offset) {
    String text = host.text();
    if (offset > stretch.start()
        && offset < text.length()
        && text.charAt(offset) > ' '
        && Lines.isBreak(text.charAt(offset - 1))) {
      int above = offset - (text.startsWith("\r\n", offset - 2) ? 2 : 1);
      if (Lines.isBlankFrom(text, Lines.start(text, above))) {
        seams.add(offset);
      }
    }
  }

  /** Notes what in the whole text bears on every stretch. */
  public void premise(String fact) {
    premise += fact;
  }

  /** Notes a heading whose lines begin at {@code start}. A lower level is an outer one. */
  public void heading(int level, int start, Span name) {
    titles.add(
        new Title(
            level,
            new Section.Heading(name.in(host.text()).strip(), name),
            start,
            endOfTextBefore(start)));
  }

  public void fold(int start, int end) {
    folds.add(new Section(new Span(start, Math.max(start, endOfTextBefore(end))), null));
  }

  public Reading reading() {
    return new Reading(regions, seams, premise);
  }

  public List<Omission> omissions() {
    return omissions;
  }

  /** A heading reaches to the next of its level or a lower one. */
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>(folds);
    Deque<Title> later = new ArrayDeque<>();
    int last = endOfTextBefore(stretch.end());
    for (int i = titles.size() - 1; i >= 0; i--) {
      Title title = titles.get(i);
      while (!later.isEmpty() && later.element().level > title.level) {
        later.pop();
      }
      int end = later.isEmpty() ? last : later.element().endOfTextAbove;
      sections.add(
          new Section(
              new Span(title.start, Math.max(end, title.heading.span().end())), title.heading));
      later.push(title);
    }
    sections.sort(Comparator.comparingInt(section -> section.span().start()));
    return sections;
  }

  private int endOfTextBefore(int offset) {
    return Skip.back(host.text(), offset, Character::isWhitespace);
  }
}
