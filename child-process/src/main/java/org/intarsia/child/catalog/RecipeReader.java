package org.intarsia.child.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import org.intarsia.child.json.Json;

/** Reads an {@code install} table, from the catalog or from config. */
public final class RecipeReader {
  private RecipeReader() {}

  /** This machine, as the keys of {@code install.archive} name it: {@code linux-x64} and so on. */
  public static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).split(" ", 2)[0];
    String processor = System.getProperty("os.arch");
    return (system.equals("mac") ? "macos" : system)
        + "-"
        + switch (processor) {
          case "amd64", "x86_64" -> "x64";
          case "aarch64" -> "arm64";
          default -> processor;
        };
  }

  /** Of several ways in one table, the first that applies is taken, in the order here. */
  static Optional<Recipe> toRecipe(String name, JsonNode table) {
    JsonNode archives = table.path("archive");
    JsonNode archive = archives.path(archives.has(platform()) ? platform() : "any");
    if (archive.isObject()) {
      URI url = URI.create(archive.path("url").asText());
      String sha256 = archive.path("sha256").asText().toLowerCase(Locale.ROOT);
      return Optional.of(new Recipe.Archive(name, url, sha256, archive.path("bin").asText()));
    }
    for (Recipe.Manager manager : Recipe.Manager.values()) {
      JsonNode pinned = table.get(manager.name().toLowerCase(Locale.ROOT));
      if (pinned != null) {
        return Optional.of(
            new Recipe.Packages(
                name, manager, Json.strings(pinned), table.path("manual").asText()));
      }
    }
    if (table.has("command")) {
      return Optional.of(new Recipe.OwnCommand(name, Json.strings(table.get("command"))));
    } else if (!table.path("system").isEmpty()) {
      return Optional.of(new Recipe.SystemPackage(ServerEntry.stringsByKey(table.get("system"))));
    } else if (table.has("manual")) {
      return Optional.of(new Recipe.Manual(table.get("manual").asText()));
    } else if (table.has("archive")) {
      return Optional.of(
          new Recipe.Manual("Add an archive for " + platform() + " to its `install` table."));
    }
    return Optional.empty();
  }

  /** The folder for a recipe from config. It is safe as a file name, and never the catalog's. */
  static String nameFor(String serverId) {
    String safe = serverId.replaceAll("[^a-z0-9-]", "_");
    return "config-"
        + (safe.equals(serverId) ? safe : safe + Integer.toHexString(serverId.hashCode()));
  }
}
