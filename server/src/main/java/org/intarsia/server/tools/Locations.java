package org.intarsia.server.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** The result of {@code definition} and {@code references}, with positions from one. */
public record Locations(
    @About("The places.") List<Location> items,
    @About(TargetFile.PARTIAL) @Nullable List<String> partial) {
  private static final int LONGEST_TEXT = 200;

  /** One location. */
  public record Location(
      @About("The file; absolute if it is outside the project.") String path,
      @About(Place.LINE) int line,
      @About(Place.COLUMN) int column,
      @About("The text of the line, for a file in the project.") @Nullable String text) {}

  static Locations of(TargetFile.Answer answer, Project project) {
    JsonNode result = answer.result();
    Map<String, Optional<Source>> files = new HashMap<>();
    List<Location> items = new ArrayList<>();
    for (JsonNode location : result.isObject() ? Json.array().add(result) : result) {
      String uri = location.path("uri").asText();
      Optional<Source> source =
          files.computeIfAbsent(uri, it -> Uris.path(it).flatMap(path -> readable(path, project)));
      JsonNode start = location.at("/range/start");
      int line = start.path("line").asInt() + 1;
      int column = start.path("character").asInt() + 1;
      Location unread = new Location(Uris.key(uri), line, column, null);
      items.add(source.map(it -> in(it, it.span(start).start())).orElse(unread));
    }
    items.sort(
        Comparator.comparing(Location::path)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column));
    return new Locations(items, answer.partial());
  }

  /** Reads a file, unless it is unreadable or outside the project. */
  static Optional<Source> readable(Path file, Project project) {
    try {
      return Optional.of(project.read(file.toString()));
    } catch (IOException | CommandException e) {
      return Optional.empty();
    }
  }

  static String brief(String text) {
    String plain = text.strip();
    return plain.length() <= LONGEST_TEXT
        ? plain
        : plain.substring(0, plain.offsetByCodePoints(LONGEST_TEXT, -1)) + "…";
  }

  private static Location in(Source source, int offset) {
    return new Location(
        source.name(), source.line(offset), source.column(offset), brief(source.lineText(offset)));
  }
}
