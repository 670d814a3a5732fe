package org.intarsia.server.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.Configs;
import org.intarsia.server.core.children.Handlers;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.FolderConfig;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.files.FileStamp;
import org.intarsia.server.files.Uris;

/**
 * Reads the config outside the session's loop, and hands the result to a task inside it. Its own
 * lock is held from the reading to the end of that task, so that no file gets an outdated config.
 */
final class ConfigLoader {
  private final Loop loop;
  private final Configs configs;
  private final WorkspaceFolders folders;
  private final Documents documents;
  private final Handlers handlers;
  private Map<Path, FileStamp> stamps = Map.of();

  ConfigLoader(
      Loop loop,
      Configs configs,
      WorkspaceFolders folders,
      Documents documents,
      Handlers handlers) {
    this.loop = loop;
    this.configs = configs;
    this.folders = folders;
    this.documents = documents;
    this.handlers = handlers;
  }

  /** Gives a task the config for a file that it is about to open. */
  synchronized void forFile(String uri, Consumer<FolderConfig> task) {
    handlers.load();
    FolderConfig config = read(Uris.path(uri).map(Path::getParent).orElseGet(folders::fallback));
    loop.execute(() -> task.accept(config));
  }

  /** Makes a change to the config, and gives a task the new config of each folder in use. */
  synchronized void change(Runnable change, Consumer<Map<Path, FolderConfig>> task) {
    change.run();
    Map<Path, FolderConfig> byFolder =
        loop.read(documents::folders).stream()
            .collect(Collectors.toMap(folder -> folder, this::read));
    loop.execute(() -> task.accept(byFolder));
  }

  /**
   * Notes the state of the config's files, and tells whether one has changed since the last time.
   */
  synchronized boolean noteFiles() {
    Map<Path, FileStamp> before = stamps;
    Set<Path> files = new HashSet<>(configs.filesOutsideProjects());
    files.addAll(before.keySet());
    folders.all().forEach(folder -> files.add(folder.resolve(Configs.PROJECT_FILE)));
    loop.read(documents::folders).forEach(folder -> files.addAll(configs.filesFor(folder)));
    stamps = files.stream().collect(Collectors.toMap(file -> file, FileStamp::of));
    return !stamps.entrySet().containsAll(before.entrySet());
  }

  synchronized Config configOf(Path folder) {
    return read(folder).config();
  }

  private FolderConfig read(Path folder) {
    return FolderConfig.read(folder, configs, folders);
  }
}
