package org.intarsia.server.core.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Position;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.evidence.Misuse.Kind;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/**
 * Asks a child what its findings are about. An adapter may know. Otherwise the tokens at a finding
 * tell what is misused, and {@code typeDefinition} tells where that is declared, which works in any
 * language.
 */
final class MisuseFinder {
  private static final Set<String> LITERALS = Tokens.setOf("True False true false");

  /** A misuse, and the token whose declaration it is about. */
  private record Site(Misuse misuse, int subject) {}

  private final Child child;
  private final View view;
  private final List<Suspect> suspects;
  private final Map<Suspect, Misuse> found = new HashMap<>();
  private final Consumer<Map<Suspect, Misuse>> callback;
  private int awaited = 1;

  MisuseFinder(
      Child child, View view, List<Suspect> suspects, Consumer<Map<Suspect, Misuse>> callback) {
    this.child = child;
    this.view = view;
    this.suspects = suspects;
    this.callback = callback;
  }

  void start() {
    ObjectNode arguments = Json.object().put("file", view.uri());
    suspects.forEach(
        each ->
            arguments
                .withArrayProperty("findings")
                .addObject()
                .put("offset", each.span().start())
                .set("code", each.code()));
    child
        .adapter()
        .inspect(
            child,
            "misuses",
            arguments,
            response -> {
              JsonNode answers = response.result().tree();
              if (answers.isArray()) {
                IntStream.range(0, suspects.size())
                    .forEach(
                        i ->
                            Misuse.parse(answers.path(i))
                                .ifPresent(each -> found.put(suspects.get(i), each)));
              } else {
                Tokens tokens = Languages.profile(view.language()).tokens(view.text().content());
                suspects.forEach(
                    each -> siteOf(each, tokens).ifPresent(site -> locate(each, site, tokens)));
              }
              countDown();
            });
  }

  private Optional<Site> siteOf(Suspect suspect, Tokens tokens) {
    int at = tokens.indexAt(suspect.span().start());
    int last = tokens.indexAt(suspect.span().end()) - 1;
    String text = suspect.span().in(tokens.source());
    return Optional.ofNullable(
        switch (suspect.kind()) {
          case "module" ->
              new Site(Misuse.of(Kind.MODULE, StringUtils.strip(text, "'\"`")), Tokens.NONE);
          case "member" ->
              tokens.get(at - 1).is("=") && tokens.get(at - 3).is(".")
                  ? assignmentAt(at, tokens)
                  : tokens.get(last - 1).isAny(".", "?.")
                      ? new Site(
                          Misuse.of(Kind.MEMBER, tokens.get(last).text()), headOf(last - 2, tokens))
                      : exportAt(at, tokens);
          case "call" -> callAt(suspect, at, last, tokens);
          case "value" ->
              at == last || (last == at + 2 && isNewObject(at, tokens))
                  ? valueAt(at, tokens)
                  : null;
          default -> null;
        });
  }

  /**
   * The module stands before the word {@code import}, as in Python, or else after the list of
   * names.
   */
  private static @Nullable Site exportAt(int at, Tokens tokens) {
    int word = at;
    while (word > 0 && !tokens.get(word).is("import") && !tokens.startsLogicalLine(word)) {
      word--;
    }
    int module = tokens.get(word).startsLine() ? tokens.after(tokens.parent(at)) + 1 : word - 1;
    return tokens.get(word).is("import")
        ? new Site(Misuse.of(Kind.EXPORT, tokens.get(at).text()), module)
        : null;
  }

  private @Nullable Site callAt(Suspect suspect, int at, int last, Tokens tokens) {
    int list = listAround(at, tokens);
    // Docs write what a class takes as if it were its bases.
    if (tokens.get(list - 2).is("class")) {
      return null;
    }
    if (tokens.get(at + 1).isAny("=", ":") && list != Tokens.NONE) {
      return new Site(Misuse.of(Kind.PARAMETER, tokens.get(at).text()), headOf(list - 1, tokens));
    }
    // A call that fits no overload is also faulted for the argument that does not fit.
    if (suspects.stream()
        .anyMatch(other -> other.kind().equals("value") && suspect.span().contains(other.span()))) {
      return null;
    }
    int open =
        tokens.get(last).is(")")
            ? tokens.partner(last)
            : tokens.get(at - 1).isAny("(", ",") ? list : Tokens.NONE;
    return open == Tokens.NONE
        ? null
        : new Site(
            Misuse.of(Kind.ARGUMENT_COUNT, "").withMembers(keywordsIn(open, tokens)),
            headOf(open - 1, tokens));
  }

  private static List<String> keywordsIn(int list, Tokens tokens) {
    return IntStream.range(list, tokens.after(list))
        .filter(i -> tokens.parent(i) == list && tokens.get(i + 1).is("="))
        .mapToObj(i -> tokens.get(i).text())
        .toList();
  }

  /** A class may convert what its fields are given. */
  private static boolean isField(int at, Tokens tokens) {
    return tokens.get(tokens.headerOf(at)).is("class");
  }

  /** Only a literal has a type beyond doubt. */
  private @Nullable Site valueAt(int at, Tokens tokens) {
    Token value = tokens.get(at);
    Misuse misuse = Misuse.of(Kind.VALUE, "");
    boolean isLiteral =
        value.is(Token.Kind.STRING)
            || value.is(Token.Kind.NUMBER)
            || value.isIn(LITERALS)
            || isNewObject(at, tokens);
    if (isLiteral && tokens.get(tokens.parent(at)).is("(")) {
      return new Site(misuse, headOf(tokens.parent(at) - 1, tokens));
    }
    // TypeScript marks the name that is declared, and not its value.
    boolean isDeclared =
        (tokens.get(at + 1).is(":") && tokens.get(at - 1).isAny("const", "let", "var"))
            || (isLiteral && tokens.get(at - 1).is("return"))
            || (tokens.get(at - 1).is("=") && !value.isAny("None", "..."));
    return isDeclared && tokens.isTopLevel(at) && !isField(at, tokens)
        ? new Site(misuse.declaredIn(List.of(view.uri()), -1, false), Tokens.NONE)
        : null;
  }

  private static boolean isNewObject(int at, Tokens tokens) {
    return tokens.get(at).text().matches("[A-Z]\\w*+")
        && tokens.get(at + 1).is("(")
        && tokens.get(at + 2).is(")");
  }

  /** A literal is given to a member that has another type. */
  private static @Nullable Site assignmentAt(int at, Tokens tokens) {
    boolean isLiteral =
        tokens.get(at).is(Token.Kind.STRING) || tokens.get(at).is(Token.Kind.NUMBER);
    return isLiteral ? new Site(Misuse.of(Kind.VALUE, ""), at - 2) : null;
  }

  /** Whether the receiver at a token is a bare name that its own block assigns or defines. */
  private boolean isLocal(int subject, Kind kind, Tokens tokens) {
    int root = kind != Kind.MEMBER && tokens.get(subject - 1).is(".") ? subject - 2 : subject;
    Span block = view.document().partAt(Span.at(tokens.get(subject).start())).span();
    return tokens.get(root).is(Token.Kind.WORD)
        && !tokens.get(root - 1).is(".")
        && IntStream.range(tokens.indexAt(block.start()), root)
            .anyMatch(
                i ->
                    tokens.get(i).is(tokens.get(root).text())
                        && (tokens.get(i - 1).is("def")
                            || (tokens.get(i).startsLine()
                                && tokens.get(i + 1).is("=")
                                && !tokens.get(i + 2).isAny("None", "..."))));
  }

  private static int listAround(int at, Tokens tokens) {
    int list = tokens.parent(at);
    while (list != Tokens.NONE && !tokens.get(list).is("(")) {
      list = tokens.parent(list);
    }
    return list;
  }

  /** The last name of an expression that ends at a token: in {@code a.b(c)[0]} it is {@code b}. */
  private static int headOf(int last, Tokens tokens) {
    int at = last;
    while (tokens.get(at).is(Token.Kind.CLOSE) && tokens.partner(at) != Tokens.NONE) {
      at = tokens.partner(at) - 1;
    }
    return tokens.get(at).is(Token.Kind.WORD) ? at : Tokens.NONE;
  }

  private void locate(Suspect suspect, Site site, Tokens tokens) {
    if (site.subject == Tokens.NONE) {
      found.put(suspect, site.misuse);
      return;
    }
    ObjectNode params = Json.copyOf(Uris.documentParams(view.uri()).tree());
    params.set(
        "position",
        Range.json(view.text().positionOf(tokens.get(site.subject).start(), child.encoding())));
    awaited++;
    ask(
        site.misuse.kind() == Kind.MEMBER ? "typeDefinition" : "definition",
        params,
        places -> {
          if (!places.isEmpty()) {
            List<String> files =
                places.stream()
                    .map(
                        each ->
                            Uris.key(
                                each.get(each.get("uri").isString() ? "uri" : "targetUri")
                                    .asString()))
                    .toList();
            RawJson range =
                places
                    .get(0)
                    .get(places.get(0).get("uri").isString() ? "range" : "targetSelectionRange");
            boolean isLocal = isLocal(site.subject, site.misuse.kind(), tokens);
            Position start = Range.read(range.cursor()).start();
            found.put(
                suspect,
                site.misuse
                    .reached(isLocal, false)
                    .declaredIn(files, start.line(), start.equals(new Position(0, 0))));
          }
          countDown();
        });
  }

  /** A module or a function has no type of its own, so its definition stands for it. */
  private void ask(String method, JsonNode params, Consumer<List<RawJson>> then) {
    child.request(
        "textDocument/" + method,
        RawJson.of(params),
        response -> {
          if (response.result().isEmpty() && !method.equals("definition")) {
            ask("definition", params, then);
          } else {
            then.accept(response.result().elements());
          }
        });
  }

  private void countDown() {
    if (--awaited == 0) {
      doubtReceivers();
      callback.accept(found);
    }
  }

  private void doubtReceivers() {
    if (found.values().stream()
        .allMatch(each -> each.kind() == Kind.MODULE || each.kind() == Kind.EXPORT)) {
      return;
    }
    Profile profile = Languages.profile(view.language());
    Tokens tokens = profile.tokens(view.text().content());
    Receivers receivers =
        new Receivers(
            tokens,
            view.snapshot().root().descendants().stream()
                .map(RegionNode::region)
                .filter(each -> each.language().equals(view.language()))
                .map(each -> profile.tokens(each.text()))
                .toList());
    found.replaceAll(
        (suspect, misuse) -> {
          int at = tokens.indexAt(suspect.span().start());
          boolean isArgument =
              misuse.kind() != Kind.MEMBER && tokens.get(at - 1).isAny("(", ",", "{");
          int subject = isArgument ? headOf(listAround(at, tokens) - 1, tokens) : at;
          return misuse.kind() != Kind.EXPORT
                  && receivers.isInDoubt(subject, view.document().partAt(suspect.span()).span())
              ? misuse.reached(misuse.isPlain(), true)
              : misuse;
        });
  }
}
