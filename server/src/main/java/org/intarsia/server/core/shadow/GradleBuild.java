package org.intarsia.server.core.shadow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.server.core.shadow.Pom.Dependency;
import org.intarsia.server.files.TextFile;
import org.tomlj.TomlTable;

/** The libraries that Gradle's files name. A script is read as text, and never run. */
final class GradleBuild {
  /** A quoted {@code group:artifact:version}. A version that is computed is left open. */
  private static final Pattern COORDINATES =
      Pattern.compile(
          "(?m)^[ \\t]*+(\\w++)\\b.*?[\"']([\\w.-]++):([\\w.-]++)(?::([^\"'\\n]*+))?[\"']");

  private static final Pattern MAIN =
      Pattern.compile("api|implementation|compile|compileOnly(?:Api)?");

  private GradleBuild() {}

  /** Those that the main code may well not need have the scope {@code test}. */
  static List<Dependency> dependenciesIn(Path file) {
    String name = file.toFile().getName();
    if (name.endsWith(".versions.toml")) {
      return inCatalog(org.tomlj.Toml.parse(TextFile.textOrNothing(file)));
    }
    return !name.matches(".*\\.gradle(?:\\.kts)?")
        ? List.of()
        : COORDINATES
            .matcher(TextFile.textOrNothing(file))
            .results()
            .map(
                each ->
                    new Dependency(
                        each.group(2),
                        each.group(3),
                        StringUtils.defaultString(each.group(4)),
                        MAIN.matcher(each.group(1)).matches() ? "" : "test",
                        false))
            .toList();
  }

  private static List<Dependency> inCatalog(TomlTable catalog) {
    List<Dependency> found = new ArrayList<>();
    if (catalog.get("libraries") instanceof TomlTable libraries) {
      for (Object entry : libraries.toMap().values()) {
        String text = String.valueOf(entry);
        if (entry instanceof TomlTable table) {
          Object version =
              table.get("version") instanceof TomlTable inner
                      && catalog.get("versions") instanceof TomlTable versions
                  ? versions.get(List.of(String.valueOf(inner.get("ref"))))
                  : table.get("version");
          text =
              Objects.requireNonNullElse(
                      table.get("module"), table.get("group") + ":" + table.get("name"))
                  + ":"
                  + (version instanceof String ? version : "");
        }
        String[] parts = (text + "::").split(":", -1);
        found.add(new Dependency(parts[0], parts[1], parts[2], "test", false));
      }
    }
    return found;
  }
}
