package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Declares the variables that SvelTeX and mdsvex give a page: the keys of its front matter, and its
 * components.
 */
final class PageVariables {
  private static final Pattern WORD = Pattern.compile("(?<![\\w$])[A-Za-z_][\\w$]*+");
  private static final Pattern KEY =
      Pattern.compile("\\[?+\"?+([A-Za-z_][\\w$]*+)\"?+\\s*+[:=\\]]");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:import|let|const|var|function|class)\\b[^;'\"=(]*+");
  private static final Pattern MODULE_SCRIPT =
      Pattern.compile("<script\\s[^<>]{0,200}?\\bmodule\\b");
  private static final Set<String> RESERVED =
      Tokens.setOf(
          "arguments await break case catch class const continue debugger default delete do else"
              + " enum eval export extends false finally for function if implements import in"
              + " instanceof interface let new null package private protected public return static"
              + " super switch this throw true try typeof var void while with yield");

  private PageVariables() {}

  /** A statement, in JavaScript and TypeScript alike, for those that are used and not declared. */
  static String declaration(
      Optional<FrontMatter> frontMatter,
      String text,
      String markup,
      List<Region> scripts,
      List<String> components) {
    Set<String> names = new TreeSet<>(components);
    names.add("metadata");
    frontMatter.ifPresent(found -> addKeysAndImports(found, text, names));
    names.retainAll(words(markup));
    names.removeAll(RESERVED);
    for (Region script : scripts) {
      DECLARATION
          .matcher(script.text())
          .results()
          .forEach(each -> names.removeAll(words(each.group())));
    }
    return names.isEmpty() ? "" : "const {" + String.join(", ", names) + "} = JSON.parse(\"{}\");";
  }

  /** Where its end tag starts. A component can have only one such script. */
  static OptionalInt endOfModuleScript(String markup) {
    Matcher opening = MODULE_SCRIPT.matcher(markup);
    int end = opening.find() ? markup.indexOf("</script", opening.end()) : -1;
    return end < 0 ? OptionalInt.empty() : OptionalInt.of(end);
  }

  private static void addKeysAndImports(FrontMatter frontMatter, String text, Set<String> names) {
    boolean inImports = false;
    for (Line line : frontMatter.lines()) {
      String content = line.content(text);
      Matcher key = KEY.matcher(frontMatter.language().equals("json") ? content.strip() : content);
      if (key.lookingAt()) {
        names.add(key.group(1));
        inImports = key.group(1).equals("imports");
      }
      if (inImports) {
        // What follows the path is what is imported.
        names.addAll(
            words(
                content.substring(
                    Math.max(content.lastIndexOf(':'), content.lastIndexOf('=')) + 1)));
      }
    }
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
