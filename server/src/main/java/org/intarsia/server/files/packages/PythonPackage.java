package org.intarsia.server.files.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.server.files.TextFile;

/** A package or module at the top of a Python project, in the flat layout or under {@code src}. */
public record PythonPackage(String name, Path source) implements OwnPackage {
  private static final List<String> LAYOUTS = List.of("src", "lib", "python", "");

  static List<PythonPackage> in(Path project) {
    List<PythonPackage> found = new ArrayList<>();
    for (String layout : LAYOUTS) {
      for (Path entry : Repository.entriesOf(project.resolve(layout))) {
        String name = StringUtils.removeEnd(entry.getFileName().toString(), ".py");
        boolean isModule =
            entry.toString().endsWith(".py")
                && !Set.of("setup", "conftest", "noxfile", "__init__").contains(name);
        if (!Repository.isAside(name) && (isModule || hasInit(entry))) {
          found.add(new PythonPackage(name, entry));
        } else if (!Repository.isAside(name) && !LAYOUTS.contains(name) && !layout.isEmpty()) {
          // Other projects may add to a namespace, so only the packages in it are this project's.
          Repository.entriesOf(entry).stream()
              .filter(PythonPackage::hasInit)
              .forEach(
                  inner -> found.add(new PythonPackage(name + "." + inner.getFileName(), inner)));
        }
      }
    }
    return found;
  }

  private static boolean hasInit(Path folder) {
    return Files.isRegularFile(folder.resolve("__init__.py"))
        || Files.isRegularFile(folder.resolve("__init__.pyi"));
  }

  /** The folder that has to be on Python's path. */
  public Path searchPath() {
    return source.resolve("../".repeat(StringUtils.countMatches(name, '.') + 1)).normalize();
  }

  @Override
  public boolean covers(String module) {
    return (module + ".").startsWith(name + ".");
  }

  /**
   * A private module may be compiled or generated, and a package may put modules in place as it
   * runs.
   */
  @Override
  public boolean lacks(String module) {
    Path folder = source;
    for (String part : StringUtils.split(module.substring(name.length()), '.')) {
      String init = TextFile.textOrNothing(folder.resolve("__init__.py"));
      if (part.startsWith("_")
          || StringUtils.containsAny(init, "sys.modules", "__path__", "sys.meta_path")) {
        return false;
      }
      if (!Files.isDirectory(folder.resolve(part))) {
        // A source for a compiler, such as a `.pyx`, stands for a module too.
        return Repository.entriesOf(folder).stream()
            .noneMatch(
                each ->
                    each.getFileName().toString().startsWith(part + ".")
                        && !each.toString().endsWith(".py"));
      }
      folder = folder.resolve(part);
    }
    return false;
  }
}
