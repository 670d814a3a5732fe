package org.intarsia.child.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;

/**
 * How a server of the catalog is kept from running the code of a project that is not trusted. Each
 * such server also starts in a neutral folder, whatever its entry says.
 *
 * @param runs the kinds of project code that it would run; each has a test project
 * @param overrides keys that are laid over its entry and over all config
 * @param copies config files of the project that it gets in its neutral folder
 * @param refusedCommands those of its commands that would run the project's code
 * @param loss what the user gets less of; it completes "The project is not trusted, so …"
 * @param isLossCertain the loss is reported at the start, not only once something is withheld
 */
public record Precautions(
    List<String> runs,
    Set<Measure> measures,
    JsonNode overrides,
    List<String> copies,
    List<String> refusedCommands,
    String loss,
    boolean isLossCertain) {

  /** A way to restrain a server that has no switch of its own for that. */
  public enum Measure {
    /** Node loads no code but the server's own. */
    NODE_GUARD,
    /** The server is shown the neutral folder in place of the project. */
    HIDE_PROJECT,
    NOT_STARTED
  }

  /** Reads an entry's {@code untrusted}. A server whose entry does not say is not started. */
  static Precautions of(String id, JsonNode table) {
    Set<Measure> measures =
        table.path("runs").isArray()
            ? Json.strings(table.path("measures")).stream()
                .map(name -> Measure.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .collect(Collectors.toUnmodifiableSet())
            : Set.of(Measure.NOT_STARTED);
    String usualLoss =
        measures.contains(Measure.NOT_STARTED)
            ? " is not started"
            : " does without the project's own code";
    return new Precautions(
        Json.strings(table.path("runs")),
        measures,
        table.path("overrides"),
        Json.strings(table.path("copies")),
        Json.strings(table.path("refused-commands")),
        table.path("loss").asText(id + usualLoss),
        table.path("loss-is-certain").asBoolean());
  }

  public boolean has(Measure measure) {
    return measures.contains(measure);
  }
}
