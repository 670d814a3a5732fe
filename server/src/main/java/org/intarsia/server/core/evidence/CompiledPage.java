package org.intarsia.server.core.evidence;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.language.CompiledProfile;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.shadow.OwnCode;

/** What the blocks of one compiled language on a page import and declare, all taken together. */
final class CompiledPage {
  private final Map<String, Set<String>> imports = new HashMap<>();
  private final Set<String> declared = new HashSet<>();

  CompiledPage(View view, CompiledProfile profile) {
    for (RegionNode node : view.snapshot().root().descendants()) {
      if (node.region().language().equals(view.language())) {
        Tokens tokens = profile.tokens(ExampleNotes.Code.of(node.region()).text());
        profile
            .imports(tokens)
            .forEach(
                (name, statement) ->
                    imports.computeIfAbsent(name, any -> new HashSet<>()).add(statement));
        IntStream.range(0, tokens.size())
            .filter(i -> profile.declares(tokens, i))
            .forEach(i -> declared.add(tokens.get(i).text()));
      }
    }
  }

  boolean declares(String name) {
    return declared.contains(name);
  }

  /** A name is imported as the page does elsewhere, unless it means several things there. */
  Map<String, String> importsFor(Set<String> names, OwnCode code) {
    Map<String, String> found = new HashMap<>();
    for (String marked : names) {
      String name = StringUtils.removeStart(marked, '@');
      Set<String> shown = imports.getOrDefault(name, Set.of());
      if (shown.size() == 1) {
        String statement = shown.iterator().next();
        // One block's alias, as `log` for a logging library, does not take a name from its usual
        // owner.
        boolean isAlias = statement.startsWith("import " + name + " ");
        if (!isAlias || code.importOf(name).isEmpty()) {
          found.put(name, statement);
        }
      } else if (shown.isEmpty() && !declares(name) && name.matches("\\w++")) {
        code.importOf(name).ifPresent(statement -> found.put(name, statement));
      }
    }
    return found;
  }
}
