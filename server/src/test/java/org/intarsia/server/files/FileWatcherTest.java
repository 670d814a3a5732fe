package org.intarsia.server.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatcherTest {
  @TempDir Path root;
  private final BlockingQueue<FileChange> changes = new LinkedBlockingQueue<>();

  @Test
  void reportsFilesInNewFoldersButNotInDependencies() throws Exception {
    try (FileWatcher watcher = FileWatcher.start(root, changes::addAll)) {
      Files.writeString(
          Files.createDirectories(root.resolve("node_modules/x")).resolve("x.css"), "");
      Path file =
          Files.writeString(Files.createDirectories(root.resolve("a/b")).resolve("a.css"), "");
      await(new FileChange(file, FileChange.Type.CREATED));
      Files.writeString(file, "a {}");
      await(new FileChange(file, FileChange.Type.CHANGED));
      Files.delete(file);
      await(new FileChange(file, FileChange.Type.DELETED));
    }
  }

  private void await(FileChange expected) throws InterruptedException {
    FileChange next;
    do {
      next = changes.poll(30, TimeUnit.SECONDS);
      assertThat(next).as("waiting for " + expected).isNotNull();
      assertThat(next.path().toString()).doesNotEndWith("x.css");
    } while (!next.equals(expected));
  }
}
