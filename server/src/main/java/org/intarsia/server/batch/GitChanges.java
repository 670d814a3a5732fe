package org.intarsia.server.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.server.files.FileWalker;

/** Asks git which files have changed. */
public final class GitChanges {
  private GitChanges() {}

  /**
   * The real paths of the files that are new, or differ from the commit where the current branch
   * left {@code revision}.
   */
  public static Set<Path> since(String revision, Path folder) throws IOException {
    Optional<Path> repository = FileWalker.repositoryOf(folder);
    if (repository.isEmpty()) {
      throw new IOException(
          folder + " is in no git repository, so nothing can tell what has changed.");
    }
    Path top = repository.get().toRealPath();
    boolean hasNoCommit = revision.equals("HEAD") && !hasCommit(top);
    String tracked =
        hasNoCommit
            ? git(top, "ls-files", "-z")
            : git(
                top,
                "diff",
                "--name-only",
                "-z",
                "--no-renames",
                "--merge-base",
                "--end-of-options",
                revision,
                "--");
    String untracked = git(top, "ls-files", "-z", "--others", "--exclude-standard");
    return Pattern.compile("\0")
        .splitAsStream(tracked + untracked)
        .filter(name -> !name.isEmpty())
        .map(top::resolve)
        .collect(Collectors.toSet());
  }

  static boolean hasCommit(Path top) throws IOException {
    return !git(top, "rev-list", "-n1", "--all").isBlank();
  }

  /**
   * The lines that a file has lost and gained since then, each with its sign. A new file has none.
   */
  static List<String> changedLines(String revision, Path top, Path file) throws IOException {
    return git(
            top,
            "--literal-pathspecs",
            "diff",
            "-U0",
            "--text",
            "--no-color",
            "--no-ext-diff",
            "--no-textconv",
            "--merge-base",
            "--end-of-options",
            revision,
            "--",
            file.toString())
        .lines()
        .dropWhile(line -> !line.startsWith("@@"))
        .filter(line -> line.startsWith("-") || line.startsWith("+"))
        .toList();
  }

  private static String git(Path folder, String... arguments) throws IOException {
    // The monitor is a program that the repository's own config names.
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    Path stderr = Files.createTempFile("intarsia-git", ".txt");
    try {
      Process git =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(stderr.toFile())
              .start();
      String output = new String(git.getInputStream().readAllBytes(), UTF_8);
      if (git.onExit().join().exitValue() != 0) {
        throw new IOException(
            "git cannot tell what has changed. Is the revision fetched, with its history? It says: "
                + new String(Files.readAllBytes(stderr), UTF_8).strip());
      }
      return output;
    } finally {
      Files.delete(stderr);
    }
  }
}
