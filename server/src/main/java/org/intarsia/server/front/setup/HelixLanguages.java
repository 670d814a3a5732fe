package org.intarsia.server.front.setup;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Text;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Adds Intarsia to Helix's {@code languages.toml}. All other text stays as it is. */
final class HelixLanguages {
  private static final String SERVERS = "language-servers";

  /** Helix asks only the first server to rename and format. The others are its own defaults. */
  private static final String DEFAULTS =
      SERVERS + " = [\"intarsia\", \"marksman\", \"markdown-oxide\"]\n";

  private HelixLanguages() {}

  static String merge(String text, String quotedLauncher) {
    TomlParseResult before = Toml.parse(text);
    if (before.hasErrors()) {
      throw new UnmergeableException("It is not valid TOML: " + before.errors().get(0));
    }
    boolean isUsersOwn =
        before.contains("language-server.intarsia") && !text.contains(">>> intarsia setup");
    String server =
        "[language-server.intarsia]\ncommand = " + quotedLauncher + "\nargs = [\"--stdio\"]\n";
    String listed = listForMarkdown(text, before);
    List<Object> servers =
        markdown(Toml.parse(listed)).map(HelixLanguages::serversOf).orElse(List.of());
    String merged =
        isUsersOwn
            ? listed
            : new MarkedBlock(
                    "#",
                    server + HelixDisplacedServers.tables(servers, before) + otherDocuments(text))
                .in(listed);
    TomlParseResult after = Toml.parse(merged);
    if (after.hasErrors() || markdown(after).filter(HelixLanguages::listsIntarsia).isEmpty()) {
      throw new UnmergeableException("Its tables are written in a form that cannot be added to.");
    }
    return merged;
  }

  /** Helix has no server of its own for these. One that the user has set up is left as it is. */
  private static String otherDocuments(String text) {
    TomlTable own = Toml.parse(new MarkedBlock("#", "").in(text));
    return Stream.of("rst", "org")
        .filter(name -> language(name, own).isEmpty())
        .map(name -> "\n[[language]]\nname = \"" + name + "\"\n" + SERVERS + " = [\"intarsia\"]\n")
        .collect(Collectors.joining());
  }

  private static String listForMarkdown(String text, TomlTable toml) {
    TomlTable markdown = markdown(toml).orElse(null);
    if (markdown == null) {
      return MarkedBlock.withBlankLine(text) + "[[language]]\nname = \"markdown\"\n" + DEFAULTS;
    } else if (listsIntarsia(markdown)) {
      return text;
    } else if (markdown.get(SERVERS) instanceof TomlArray servers) {
      int at = text.indexOf('[', offsetOf(markdown, SERVERS, text)) + 1;
      String entry = servers.isEmpty() ? "\"intarsia\"" : "\"intarsia\",";
      String space = servers.isEmpty() || Character.isWhitespace(text.charAt(at)) ? "" : " ";
      return text.substring(0, at) + entry + space + text.substring(at);
    }
    String ended = text.endsWith("\n") ? text : text + "\n";
    int at = ended.indexOf('\n', offsetOf(markdown, "name", text)) + 1;
    return ended.substring(0, at) + DEFAULTS + ended.substring(at);
  }

  private static Optional<TomlTable> markdown(TomlTable toml) {
    return language("markdown", toml);
  }

  private static Optional<TomlTable> language(String name, TomlTable toml) {
    List<Object> all = toml.get("language") instanceof TomlArray array ? array.toList() : List.of();
    return all.stream()
        .filter(each -> each instanceof TomlTable table && name.equals(table.get("name")))
        .map(TomlTable.class::cast)
        .findFirst();
  }

  private static boolean listsIntarsia(TomlTable language) {
    return serversOf(language).stream().map(HelixLanguages::nameOf).anyMatch("intarsia"::equals);
  }

  private static List<Object> serversOf(TomlTable language) {
    return language.get(SERVERS) instanceof TomlArray servers ? servers.toList() : List.of();
  }

  /** An entry of that list is a name, or a table with a name and a choice of features. */
  static String nameOf(Object entry) {
    return String.valueOf(entry instanceof TomlTable table ? table.get("name") : entry);
  }

  private static int offsetOf(TomlTable table, String key, String text) {
    TomlPosition position = requireNonNull(table.inputPositionOf(key));
    Position fromZero = new Position(position.line() - 1, position.column() - 1);
    return Text.of(text).offsetOf(fromZero, PositionEncoding.UTF_32);
  }
}
