package org.intarsia.parsers.doccomments;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Writes the imports through which an example sees the module that it documents. A virtual document
 * lies beside its host, so those of a script are relative.
 */
final class ModuleImports {
  private static final Pattern PYTHON_FILE =
      Pattern.compile("(?i)(?:^|/)([\\p{L}_][\\p{L}\\w]*+)\\.pyi?$");
  private static final Pattern SCRIPT_FILE =
      Pattern.compile("(?i)(?:^|/)([\\p{L}\\w .@$+-]+?)(?:\\.d)?\\.([cm]?)[jt]sx?$");
  private static final Pattern JAVA_HEAD = Pattern.compile("(?m)^(package|import) ([\\w.* ]++);");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\w$]*+");
  private static final Set<String> MODIFIERS =
      Tokens.setOf(
          "default declare abstract async function * class const let var interface type enum namespace");

  /** Beyond this many exports, only those that a comment mentions are imported. */
  private static final int MOST_UNUSED = 100;

  private final Host host;
  private final Tokens tokens;

  /** By each name, how the module exports it. Most files have no example, so it is found late. */
  private @Nullable Map<String, String> exports;

  ModuleImports(Host host, Tokens tokens) {
    this.host = host;
    this.tokens = tokens;
  }

  String importsFor(Region.Builder example, Comment comment) {
    if (host.language().equals("java")) {
      return host.isFile()
              && example.language().equals("java")
              && !example.text().contains("package ")
          ? javaImports()
          : "";
    }
    boolean isPython = host.language().equals("python");
    Matcher file = (isPython ? PYTHON_FILE : SCRIPT_FILE).matcher(host.path());
    if (!host.isFile()
        || !example.language().matches(isPython ? "python" : "(?:java|type)script(?:react)?")
        || !file.find()) {
      return "";
    }
    Profile profile = Languages.profile(example.language());
    Map<String, String> all =
        exports == null ? isPython ? namesOf(profile) : scriptExports() : exports;
    exports = all;
    Set<String> mentioned =
        WORD.matcher(comment.span().in(host.text()))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    // In JavaScript an import clashes with a declaration of the same name.
    Set<String> declared = isPython ? Set.of() : profile.scan(example.text()).declared().keySet();
    String names =
        all.keySet().stream()
            .filter(
                name ->
                    (mentioned.contains(name) || (!isPython && all.size() <= MOST_UNUSED))
                        && !declared.contains(name))
            .map(all::get)
            .collect(Collectors.joining(", "));
    if (isPython) {
      // Doctests get all of a module's globals, and the star leaves out the private ones.
      String from = "from ." + file.group(1).replace("__init__", "") + " import ";
      return from + "*\n" + (names.isEmpty() ? "" : from + names + "\n");
    }
    return names.isEmpty()
        ? ""
        : "import { %s } from \"./%s.%sjs\";\n".formatted(names, file.group(1), file.group(2));
  }

  /**
   * The example is in a package of its own, so it gets its host's with the imports of that file.
   */
  private String javaImports() {
    return JAVA_HEAD
        .matcher(host.text())
        .results()
        .map(
            each ->
                each.group(1).equals("package")
                    ? "import " + each.group(2) + ".*;\n"
                    : each.group() + "\n")
        .collect(Collectors.joining());
  }

  private Map<String, String> namesOf(Profile profile) {
    return new TreeMap<>(
        profile.scan(host.text()).declared().keySet().stream()
            .collect(Collectors.toMap(name -> name, name -> name)));
  }

  private Map<String, String> scriptExports() {
    Map<String, String> found = new TreeMap<>();
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      boolean isWhole = tokens.are(i, "exports", "=");
      if (!tokens.get(i).is("export") && !isWhole && !tokens.are(i, "exports", ".")) {
        continue;
      }
      int at = tokens.get(i + 1).isAny("=", ".") ? i + 2 : i + 1;
      while (tokens.get(at).isIn(MODIFIERS)) {
        at++;
      }
      String name = tokens.get(at).text();
      if (name.equals("{") && !tokens.get(i + 1).is("default")) {
        for (int item = at + 1; item < tokens.partner(at); item = tokens.after(item)) {
          if (tokens.get(item).is(Token.Kind.WORD)
              && tokens.get(item + 1).isAny(",", "}", ":")
              && !tokens.get(item - 1).is(":")) {
            String local =
                tokens
                    .get(
                        tokens.get(item).is("default") && tokens.get(item - 1).is("as")
                            ? item - 2
                            : item)
                    .text();
            found.put(local, tokens.get(item).is(local) ? local : "default as " + local);
          }
        }
      } else if (tokens.get(at).is(Token.Kind.WORD)
          && !tokens.get(at).isAny("as", "from", "new", "extends", "require")) {
        found.putIfAbsent(
            name, isWhole || tokens.get(i + 1).isAny("default", "=") ? "default as " + name : name);
      }
    }
    found.remove("default");
    return found;
  }
}
