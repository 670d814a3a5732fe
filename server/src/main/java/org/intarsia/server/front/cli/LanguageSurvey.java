package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Logger;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.script.UtilityStrings;
import org.intarsia.server.batch.Checker;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.ServerFiles;
import org.intarsia.server.files.ProjectFiles;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.UnreadableFileException;
import org.intarsia.server.files.node.NodePackages;

/**
 * The languages that some files need servers for.
 *
 * @param languages in a folder, those of embedded code and of the files that hold it; for a file
 *     that is named, its own language too
 * @param askedFor the ids of the servers that ask for one of the files by its path
 */
record LanguageSurvey(Config config, Path folder, Set<String> languages, Set<String> askedFor) {
  private static final Logger LOG = Logger.getLogger(LanguageSurvey.class.getName());

  private static final Set<String> IN_PROCESS = Set.of("math", UtilityStrings.LANGUAGE);

  static LanguageSurvey of(Path fileOrFolder, Config config) throws IOException {
    Path folder = Subcommand.folderOf(fileOrFolder);
    Set<String> languages = new TreeSet<>();
    Set<String> askedFor = new TreeSet<>();
    boolean isFolder = Files.isDirectory(fileOrFolder);
    for (Path file : ProjectFiles.in(fileOrFolder.toAbsolutePath().normalize())) {
      String language = config.parser().languageOfFile(file.toString()).orElse(null);
      if (language == null) {
        continue;
      }
      config.servers().stream()
          .filter(server -> ServerFiles.names(server, language, file.toString()))
          .forEach(server -> askedFor.add(server.id()));
      try {
        List<String> embedded = embeddedIn(file, language, config.parser());
        languages.addAll(embedded);
        if (!isFolder || !embedded.isEmpty()) {
          languages.add(language);
        }
      } catch (UnreadableFileException e) {
        if (!isFolder) {
          throw e;
        }
        LOG.warning(e.getMessage());
      }
    }
    return new LanguageSurvey(config, folder, languages, askedFor);
  }

  /** An optional server counts only if the project has the package or the files that it is for. */
  List<ServerSpec> servers() {
    return config.servers().stream()
        .filter(
            server -> server.files().isEmpty() ? isNeeded(server) : askedFor.contains(server.id()))
        .toList();
  }

  private boolean isNeeded(ServerSpec server) {
    String needed = server.requiresPackage();
    return !Collections.disjoint(server.languages(), languages)
        && (needed == null ? !server.optional() : NodePackages.isUsed(folder, needed));
  }

  /** The languages that no enabled server takes, and that Intarsia does not read itself. */
  List<String> unserved() {
    Set<String> unserved = new TreeSet<>(languages);
    config.servers().forEach(server -> server.languages().forEach(unserved::remove));
    unserved.removeIf(
        id -> IN_PROCESS.contains(id) || !Checker.isCode(id) || config.parser().isHost(id));
    return List.copyOf(unserved);
  }

  private static List<String> embeddedIn(Path file, String language, RegionParser parser)
      throws UnreadableFileException {
    if (!parser.isHost(language, file.toString())) {
      return List.of();
    }
    RegionNode root = parser.parse(TextFile.read(file).text(), language, file.toString());
    return root.descendants().stream().map(node -> node.region().language()).toList();
  }
}
