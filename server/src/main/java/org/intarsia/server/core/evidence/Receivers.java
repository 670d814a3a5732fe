package org.intarsia.server.core.evidence;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Tells whether the name that an expression starts with means what its server takes it for. Docs
 * use names such as {@code app} and {@code res} again and again, and the server sees only the last.
 */
final class Receivers {
  private static final String IMPORTED = "from ";

  private final Tokens document;
  private final List<Tokens> page;

  Receivers(Tokens document, List<Tokens> page) {
    this.document = document;
    this.page = page;
  }

  /** Whether its own block does not bind the name, and the page gives it more than one meaning. */
  boolean isInDoubt(int member, Span block) {
    int root = rootOf(member);
    String name = document.get(root).text();
    boolean isOwn =
        IntStream.range(document.indexAt(block.start()), root)
            .anyMatch(
                i ->
                    document.get(i).is(name)
                        && !document.get(i - 1).is(".")
                        && (document.get(i + 1).startsLine()
                            || !document.get(i + 1).isAny(".", "?.", "(")));
    return document.get(root).is(Token.Kind.WORD) && !isOwn && meaningsOf(name).size() > 1;
  }

  /**
   * A variable that is used before it is assigned, as {@code console} may be, had a meaning
   * already.
   */
  private Set<String> meaningsOf(String name) {
    Set<String> meanings = new HashSet<>();
    boolean isUsed = false;
    for (Tokens code : page) {
      for (int at = 0; at < code.size(); at++) {
        if (code.get(at).is(name) && !code.get(at - 1).is(".")) {
          String meaning = meaningAt(code, at).orElse(name);
          if (!meaning.equals(name)) {
            if (isUsed && meanings.isEmpty() && !meaning.startsWith(IMPORTED)) {
              meanings.add(name);
            }
            meanings.add(meaning);
          }
          isUsed |= code.get(at + 1).is(".");
        }
      }
    }
    return meanings;
  }

  /** In {@code a.b(c).d} it is {@code a}. */
  private int rootOf(int member) {
    int at = member;
    while (document.get(at - 1).isAny(".", "?.")) {
      at -= 2;
      while (document.get(at).is(Token.Kind.CLOSE)) {
        at = document.partner(at) - 1;
      }
    }
    return at;
  }

  /** Where a name is bound, the first word of its value or of the module that it comes from. */
  private static Optional<String> meaningAt(Tokens code, int at) {
    int first = at;
    while (first > 0 && !code.startsLogicalLine(first)) {
      first--;
    }
    if (code.get(first).isAny("import", "from")
        && at > first + (code.get(first).is("from") ? 2 : 0)) {
      int last = at;
      while (last + 1 < code.size()
          && !code.startsLogicalLine(last + 1)
          && !code.get(last).is(Token.Kind.STRING)) {
        last++;
      }
      Token module = code.get(code.get(last).is(Token.Kind.STRING) ? last : first + 1);
      return Optional.of(
          IMPORTED
              + code.source()
                  .substring(module.start(), module.end())
                  .replaceAll("^['\"]|[/'\"].*", ""));
    }
    boolean isAssigned =
        code.get(at + 1).is("=")
            && (code.startsLogicalLine(at) || code.get(at - 1).isAny("const", "let", "var"));
    int value = at + 2;
    while (code.get(value).isAny("await", "new")) {
      value++;
    }
    return Optional.of(code.get(value).text())
        .filter(word -> isAssigned && !word.equals("require"));
  }
}
