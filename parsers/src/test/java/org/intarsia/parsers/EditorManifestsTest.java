package org.intarsia.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the file types for which each editor starts Intarsia to the list of built-in hosts. */
class EditorManifestsTest {
  /** No editor offers these by default: most have a server of their own that reads the code. */
  private static final String NOT_OFFERED = "xml svelte vue astro mdsvex";

  private static final Languages LANGUAGES = Languages.builtIn();

  /**
   * One editor's list of file types.
   *
   * @param list a pattern for the parts of the file that hold the list
   * @param entry a pattern for one file type in them
   * @param omitted the hosts that this editor leaves out, or {@code *} if it serves only a few
   */
  record Manifest(String path, String list, String entry, String omitted) {
    Set<String> languages() throws IOException {
      return Pattern.compile(list, Pattern.DOTALL)
          .matcher(Files.readString(Path.of("../editors", path)))
          .results()
          .flatMap(part -> Pattern.compile(entry).matcher(part.group(1)).results())
          .map(type -> LANGUAGES.idOf(type.group(1)))
          .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
      return path;
    }
  }

  static List<Manifest> manifests() {
    return List.of(
        new Manifest(
            "vscode/package.json",
            "\"intarsia.hosts\".*?\"default\": \\{(.*?)}",
            "\"([\\w-]+)\":",
            "html"),
        new Manifest(
            "neovim/lua/intarsia/defaults.lua",
            "local (?:documents|programs) = \\{(.*?)}",
            "'(?:markdown\\.)?(\\w+)'",
            "jupyter"),
        new Manifest(
            "zed/extension.toml",
            "language_ids](.*)",
            "= \"(\\w+)\"",
            "html java javascriptreact jupyter mediawiki rmd sveltex"),
        new Manifest(
            "emacs/intarsia.el", "defcustom intarsia-modes(.*?\\)\\))", "\"(\\w+)\"", "*"));
  }

  @ParameterizedTest
  @MethodSource("manifests")
  void anEditorListsEveryHostThatItDoesNotOmitAndNothingElse(Manifest manifest) throws IOException {
    Set<String> hosts = new TreeSet<>();
    BuiltInHosts.ALL.forEach(handler -> hosts.addAll(handler.languages()));
    if (manifest.omitted.equals("*")) {
      assertThat(manifest.languages()).isNotEmpty().isSubsetOf(hosts);
    } else {
      hosts.removeAll(Tokens.setOf(NOT_OFFERED + " " + manifest.omitted));
      assertThat(manifest.languages()).containsExactlyInAnyOrderElementsOf(hosts);
    }
  }
}
