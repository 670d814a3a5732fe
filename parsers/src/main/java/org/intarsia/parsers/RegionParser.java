package org.intarsia.parsers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Section;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/**
 * Finds every region of a file.
 *
 * <pre>{@code
 * new RegionParser(Languages.builtIn(), RegionParser.builtInHandlers()).parse(text, "markdown", path)
 * }</pre>
 *
 * <p>It never throws: a handler that fails is logged and costs only its own answer. It has no state
 * that changes, so any thread may use it.
 */
public final class RegionParser {
  /** The depth of the deepest region. Text at this depth is not searched for more. */
  public static final int MAX_DEPTH = 16;

  private static final Logger LOG = Logger.getLogger(RegionParser.class.getName());

  private final Languages languages;
  private final List<RegionHandler> handlers;
  private final boolean isStrict;
  private final Map<String, List<RegionHandler>> handlersByLanguage = new HashMap<>();
  private final Map<String, String> handlerExtensions = new HashMap<>();

  /** Where the regions of two handlers overlap, the one that starts first is kept. */
  public RegionParser(Languages languages, List<RegionHandler> handlers) {
    this(languages, handlers, false);
  }

  private RegionParser(Languages languages, List<RegionHandler> handlers, boolean isStrict) {
    this.isStrict = isStrict;
    this.languages = languages;
    this.handlers = List.copyOf(handlers);
    for (RegionHandler handler : handlers) {
      for (String language : handler.languages()) {
        handlersByLanguage.computeIfAbsent(language, id -> new ArrayList<>()).add(handler);
      }
      handler
          .extensions()
          .forEach(
              (extension, id) -> handlerExtensions.put(extension.toLowerCase(Locale.ROOT), id));
    }
  }

  /** A parser for tests, which throws an {@link AssertionError} for any fault of a handler. */
  public static RegionParser strict(Languages languages, List<RegionHandler> handlers) {
    return new RegionParser(languages, handlers, true);
  }

  public static List<RegionHandler> builtInHandlers() {
    return BuiltInHosts.ALL;
  }

  /** The tree of a file's regions. Its root is the file itself. */
  public RegionNode parse(String text, String language, String path) {
    return parseFile(text, language, path).root();
  }

  /** As {@link #parse}, for a file that is going to be edited. */
  public ParsedFile parseFile(String text, String language, String path) {
    Host file = host(text, language, path, true);
    List<IncrementalReading> readings =
        handlersOf(file).stream()
            .map(handler -> IncrementalReading.of(readerOf(handler), file))
            .toList();
    return new ParsedFile(grow(file, readings, this::regionsIn), path, readings);
  }

  /**
   * What {@link #parseFile} would give for an edited text. It reads again only what the edit may
   * have changed.
   */
  public ParsedFile reparse(ParsedFile before, Edit edit, String edited) {
    RegionNode old = before.root();
    Host file = host(edited, old.region().language(), before.path(), true);
    List<IncrementalReading> readings =
        before.readings().stream().map(each -> each.after(edit, file)).toList();
    return new ParsedFile(
        grow(file, readings, node -> regionsIn(node, old)), before.path(), readings);
  }

  /** A file's own structure, in source order and an outer section first. */
  public List<Section> sections(String text, String language, String path) {
    List<Section> sections = ask(host(text, language, path, true), RegionHandler::sections);
    sections.sort(
        Comparator.<Section>comparingInt(section -> section.span().start())
            .thenComparingInt(section -> -section.span().end()));
    return sections;
  }

  /**
   * The code of a file that has no region, in source order and by the file's offsets. This parses
   * all of the file, so it is not for each keystroke.
   */
  public List<Omission> omissions(String text, String language, String path) {
    List<Omission> all = ask(host(text, language, path, true), RegionHandler::omissions);
    for (RegionNode node : parse(text, language, path).descendants()) {
      for (Omission each : omissionsIn(node)) {
        all.add(new Omission(node.toHost(each.span()), each.language(), each.reason()));
      }
    }
    all.removeIf(each -> Languages.profile(each.language()).has(Profile.Trait.NOT_CODE));
    all.sort(Comparator.comparingInt(each -> each.span().start()));
    return all;
  }

  private List<Omission> omissionsIn(RegionNode node) {
    Region region = node.region();
    List<Omission> found = new ArrayList<>();
    if (region.held().isEmpty() && isHost(region.language())) {
      found.addAll(ask(hostOf(region, new MaskedText(region)), RegionHandler::omissions));
    }
    if (node.depth() >= MAX_DEPTH) {
      String reason = "It is nested more than " + MAX_DEPTH + " levels deep.";
      for (Region inner : search(region)) {
        found.addAll(
            innermost(inner, MAX_DEPTH).stream()
                .map(language -> new Omission(inner.extent(), language, reason))
                .toList());
      }
    }
    return found;
  }

  /** A region's language, or for prose that of the first code in it. */
  private Optional<String> innermost(Region region, int levels) {
    if (!Languages.profile(region.language()).has(Profile.Trait.NOT_CODE)) {
      return Optional.of(region.language());
    }
    return levels == 0
        ? Optional.of("")
        : search(region).stream()
            .flatMap(inner -> innermost(inner, levels - 1).stream())
            .findFirst();
  }

  /** Whether text of a language can hold regions. */
  public boolean isHost(String language) {
    return handlersByLanguage.containsKey(language);
  }

  /** Whether a file can hold regions, by its language or because a handler asks for its path. */
  public boolean isHost(String language, String path) {
    return isHost(language) || isAskedFor(path);
  }

  /**
   * As {@link Languages#ofFile}, with the extensions and the files that the handlers bring along.
   */
  public Optional<String> languageOfFile(String nameOrPath) {
    String extension = StringUtils.substringAfterLast(nameOrPath, '.').toLowerCase(Locale.ROOT);
    return Optional.ofNullable(handlerExtensions.get(extension))
        .or(() -> languages.ofFile(nameOrPath))
        .or(() -> Optional.of("plaintext").filter(id -> isAskedFor(nameOrPath)));
  }

  private boolean isAskedFor(String path) {
    return handlers.stream().anyMatch(handler -> handler.readsFile(path.replace('\\', '/')));
  }

  private static RegionNode grow(
      Host file, List<IncrementalReading> readings, Function<RegionNode, List<Region>> nested) {
    List<Region> found = new ArrayList<>();
    readings.forEach(each -> found.addAll(each.regions()));
    return RegionNode.grow(
        file.text(),
        file.language(),
        node -> node.depth() == 0 ? apart(found, file.text().length()) : nested.apply(node));
  }

  /** A region that has kept its index and its content holds what it held. */
  private List<Region> regionsIn(RegionNode node, RegionNode earlierRoot) {
    if (node.index() < earlierRoot.treeSize()) {
      RegionNode earlier = earlierRoot.nodeAt(node.index());
      if (earlier.depth() == node.depth() && earlier.region().hasContentOf(node.region())) {
        return earlier.isLeaf()
            ? List.of()
            : earlier.children().stream().map(RegionNode::region).toList();
      }
    }
    return regionsIn(node);
  }

  private List<Region> regionsIn(RegionNode node) {
    return node.depth() >= MAX_DEPTH ? List.of() : search(node.region());
  }

  private List<Region> search(Region region) {
    if (region.held().isPresent()) {
      return apart(region.held().get(), region.text().length());
    }
    if (!isHost(region.language()) && region.placeholderLanguage().isEmpty()) {
      return List.of();
    }
    MaskedText holes = new MaskedText(region);
    List<Region> found = ask(hostOf(region, holes), this::regionsOf);
    found.removeIf(holes::overlap);
    region
        .placeholderLanguage()
        .filter(language -> !region.placeholders().isEmpty())
        .map(language -> host(holes.textInside(), language, "", false))
        .ifPresent(
            inside ->
                ask(inside, this::regionsOf).stream().filter(holes::contain).forEach(found::add));
    return apart(found, region.text().length());
  }

  private static List<Region> apart(List<Region> found, int length) {
    if (areApart(found, 0, length)) {
      return found;
    }
    return Span.withoutOverlaps(
        found.stream().filter(region -> region.extent().end() <= length).toList(), Region::extent);
  }

  private static boolean areApart(List<Region> regions, int start, int end) {
    int taken = start;
    for (Region region : regions) {
      if (region.extent().start() < taken) {
        return false;
      }
      taken = region.extent().end();
    }
    return taken <= end;
  }

  private <T> List<T> ask(Host host, BiFunction<RegionHandler, Host, List<T>> question) {
    List<T> answers = new ArrayList<>();
    for (RegionHandler handler : handlersOf(host)) {
      answers.addAll(
          guarded(handler, host, () -> List.copyOf(question.apply(handler, host)), List.<T>of()));
    }
    return answers;
  }

  private List<Region> regionsOf(RegionHandler handler, Host host) {
    return inOrder(handler.regions(host), host, 0);
  }

  private BiFunction<Host, Span, Reading> readerOf(RegionHandler handler) {
    return (file, stretch) ->
        guarded(
            handler,
            file,
            () -> checked(handler.read(file, stretch), file, stretch),
            Reading.NOTHING);
  }

  private List<Region> inOrder(List<Region> regions, Host host, int start) {
    if (isStrict && !areApart(regions, start, host.text().length())) {
      throw new IllegalArgumentException("a region is out of order");
    }
    return regions;
  }

  /** One that is going to be joined to others has to keep to its stretch. */
  private Reading checked(Reading reading, Host file, Span stretch) {
    inOrder(reading.regions(), file, stretch.start());
    List<Integer> seams = reading.seams();
    if (seams.isEmpty() && stretch.start() == 0) {
      return reading;
    }
    boolean seamsFit =
        seams.isEmpty()
            || (seams.get(0) > stretch.start() && seams.get(seams.size() - 1) <= stretch.end());
    if (!seamsFit || !areApart(reading.regions(), stretch.start(), Integer.MAX_VALUE)) {
      throw new IllegalArgumentException("a reading is out of order, or outside " + stretch);
    }
    return reading;
  }

  private <T> T guarded(RegionHandler handler, Host host, Supplier<T> answer, T otherwise) {
    try {
      return answer.get();
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      if (isStrict) {
        throw new AssertionError(
            handler.getClass().getSimpleName() + " threw or gave a region out of order", e);
      }
      // The exception's message may quote the document.
      LOG.warning(
          "%s failed on %s: %s"
              .formatted(handler.getClass().getName(), host.path(), e.getClass().getName()));
      LOG.log(Level.FINEST, "The handler's failure", e);
      return otherwise;
    }
  }

  private List<RegionHandler> handlersOf(Host host) {
    List<RegionHandler> byLanguage = handlersByLanguage.getOrDefault(host.language(), List.of());
    return BuiltInHosts.afterYielding(
        !host.isFile()
            ? byLanguage
            : handlers.stream()
                .filter(each -> byLanguage.contains(each) || each.readsFile(host.path()))
                .toList());
  }

  private Host hostOf(Region region, MaskedText holes) {
    return host(holes.textAround(), region.language(), region.fileName().orElse(""), false);
  }

  private Host host(String text, String language, String path, boolean isFile) {
    return new Source(this, text, language, path.replace('\\', '/'), isFile);
  }

  private record Source(
      RegionParser parser, String text, String language, String path, boolean isFile)
      implements Host {
    @Override
    public String languageOf(String label) {
      String id = parser.languages.idOf(label);
      return parser.handlerExtensions.getOrDefault(id, id);
    }

    @Override
    public Optional<String> knownLanguage(String label) {
      return Optional.of(languageOf(label))
          .filter(id -> parser.languages.isKnown(id) || parser.isHost(id));
    }

    @Override
    public Optional<String> languageOfFile(String fileName) {
      return parser.languageOfFile(fileName);
    }
  }
}
