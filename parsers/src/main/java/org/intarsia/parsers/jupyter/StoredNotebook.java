package org.intarsia.parsers.jupyter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/** Reads the cells in a stretch of an {@code .ipynb} file. Each cell starts at a seam. */
public final class StoredNotebook {
  /** A cell with its place in the file. */
  record Entry(Span span, Cell cell) {}

  /**
   * A place as the reader of a notebook sees it. Its numbers count from one.
   *
   * @param before the text of its line up to it
   */
  public record Place(int cell, int line, String before, String after) {
    public int column() {
      return before.codePointCount(0, before.length()) + 1;
    }
  }

  private final String text;
  private final JsonReader json;
  private final Span stretch;
  private final String kernel;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Integer> seams = new ArrayList<>();
  private boolean isOld;

  StoredNotebook(String text, Span stretch) {
    this.text = text;
    this.stretch = stretch;
    json = new JsonReader(text, stretch.start());
    kernel =
        setting("kernelspec", "language")
            .or(() -> setting("language_info", "name"))
            .orElse("python");
    if (stretch.start() > 0 || findsCells()) {
      readCells();
    }
  }

  /** Where an offset of the file is in its cell, if it is in the source of one. */
  public static Optional<Place> placeOf(String text, int offset) {
    List<Entry> entries = new StoredNotebook(text, new Span(0, text.length())).entries;
    int index = Bisect.first(entries, entry -> entry.span.end() > offset);
    if (index == entries.size()) {
      return Optional.empty();
    }
    return entries
        .get(index)
        .cell
        .source()
        .region("", 0)
        .map(Region.Builder::build)
        .flatMap(
            source ->
                source
                    .map()
                    .toVirtual(Span.at(offset), Feature.NAVIGATION)
                    .map(
                        at -> {
                          String code = source.text();
                          int start = Lines.start(code, at.start());
                          return new Place(
                              index + 1,
                              StringUtils.countMatches(code.substring(0, start), '\n') + 1,
                              code.substring(start, at.start()),
                              code.substring(at.start(), Lines.end(code, at.start())));
                        }));
  }

  List<Entry> entries() {
    return entries;
  }

  List<Integer> seams() {
    return seams;
  }

  String kernel() {
    return kernel;
  }

  /** Says why not all of its cells were read. */
  Optional<Omission> fault() {
    String reason =
        isOld
            ? "The notebook has a format older than 4. Convert it with `jupyter nbconvert --to notebook`."
            : "The notebook is not valid JSON from here on.";
    return Optional.of(new Omission(Span.at(json.position()), kernel, reason))
        .filter(any -> isOld || (json.hasFailed() && !text.isBlank()));
  }

  /** The file's metadata mostly comes last, and no string can hold a key with its quotes. */
  private Optional<String> setting(String table, String key) {
    int start = text.lastIndexOf('"' + table + '"');
    List<String> found = new ArrayList<>();
    if (start >= 0) {
      JsonReader metadata = new JsonReader(text, start);
      metadata.string();
      metadata.expect(':');
      metadata.member(key, () -> found.add(metadata.word()));
    }
    return found.stream().filter(value -> !value.isEmpty()).findFirst();
  }

  private boolean findsCells() {
    json.expect('{');
    do {
      String key = json.word();
      json.expect(':');
      isOld = key.equals("worksheets");
      if (key.equals("cells")) {
        json.expect('[');
        return !json.sees(']');
      }
      json.skip();
    } while (!isOld && json.takes(','));
    return false;
  }

  private void readCells() {
    do {
      int start = json.position();
      if (start > stretch.start() && start <= stretch.end() && json.sees('{')) {
        seams.add(start);
      }
      if (start >= stretch.end() && stretch.end() < text.length()) {
        return;
      }
      readCell(start);
    } while (json.takes(','));
    json.expect(']');
  }

  private void readCell(int start) {
    Map<String, String> facts = new HashMap<>();
    Set<String> tags = new HashSet<>();
    List<StoredSource> sources = new ArrayList<>();
    Runnable output =
        () ->
            json.member(
                "output_type", () -> tags.add(json.word().equals("error") ? Cell.RAISES : ""));
    json.members(
        key -> {
          switch (key) {
            case "cell_type" -> facts.put(key, json.word());
            case "source" -> sources.add(StoredSource.read(text, json));
            case "outputs" -> json.elements(output);
            case "metadata" -> readMetadata(facts, tags);
            default -> json.skip();
          }
        });
    if (!json.hasFailed()) {
      String label =
          switch (facts.getOrDefault("cell_type", "")) {
            case "code" -> facts.getOrDefault("language", kernel);
            case Cell.MARKDOWN -> Cell.MARKDOWN;
            default -> "";
          };
      StoredSource source =
          sources.isEmpty() ? new StoredSource(text, List.of(), "") : sources.get(0);
      entries.add(
          new Entry(
              new Span(start, Skip.back(text, json.position(), c -> c <= ' ')),
              new Cell(label, tags, source)));
    }
  }

  private void readMetadata(Map<String, String> facts, Set<String> tags) {
    json.members(
        key -> {
          switch (key) {
            case "tags" -> json.elements(() -> tags.add(json.word()));
            case "vscode" -> json.member("languageId", () -> facts.put("language", json.word()));
            default -> json.skip();
          }
        });
  }
}
