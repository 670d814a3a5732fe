package org.intarsia.server.core.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.shadow.OwnCode;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Asks the server of a shadow project where the things are declared that its findings are about.
 */
final class CompiledMisuseFinder {
  private static final Pattern NAME = Pattern.compile("\\w++");

  /** The kinds of completion item for text, keywords and snippets. */
  private static final Set<Integer> NOT_MEMBERS = Set.of(1, 14, 15);

  /** A request about the token at an index. */
  private record Question(String method, int token) {}

  private final Child child;
  private final View view;
  private final Tokens tokens;
  private final boolean hasTraits;
  private final Set<String> guessed;
  private final List<Suspect> suspects;
  private final Map<Suspect, CompiledMisuse> found = new HashMap<>();
  private final Consumer<Map<Suspect, CompiledMisuse>> callback;
  private int awaited;

  CompiledMisuseFinder(
      Child child,
      View view,
      OwnCode code,
      List<Suspect> suspects,
      Consumer<Map<Suspect, CompiledMisuse>> callback) {
    this.child = child;
    this.view = view;
    this.tokens = Languages.profile(view.language()).tokens(view.text().content());
    this.hasTraits = code.hasTraits();
    this.guessed = view.host().notes().impliedImports(view.language()).keySet();
    this.suspects = suspects;
    this.callback = callback;
  }

  void start() {
    awaited = suspects.size();
    for (Suspect suspect : suspects) {
      int first = tokens.indexAt(suspect.span().start());
      int last = Math.max(first, tokens.indexAt(suspect.span().end()) - 1);
      switch (suspect.kind()) {
        case "module" -> {
          String path = StringUtils.strip(suspect.span().in(tokens.source()), "\"`");
          take(suspect, new CompiledMisuse("module", path, "", List.of(), false, false));
        }
        case "call" -> findCall(suspect, calleeAt(first, last));
        default -> findMember(suspect, nameAt(first, last));
      }
    }
  }

  /**
   * A finding about a member ends with its name, unless it marks a field with its value, or a
   * macro.
   */
  private int nameAt(int first, int last) {
    boolean isField = tokens.get(first + 1).is(":") && !tokens.get(first + 2).is(":");
    return isField ? first : tokens.get(last).is("!") ? last - 1 : last;
  }

  private void findCall(Suspect suspect, int callee) {
    locate(
        List.of(
            new Question("definition", callee),
            new Question(
                "typeDefinition", tokens.get(callee - 1).is(".") ? qualifierOf(callee) : callee)),
        owner ->
            take(
                suspect,
                new CompiledMisuse(
                    "call", tokens.get(callee).text(), owner, List.of(), false, false)));
  }

  private void findMember(Suspect suspect, int name) {
    int qualifier = qualifierOf(name);
    String text = tokens.get(name).text();
    boolean isGuessed = guessed.contains(tokens.get(qualifier).text());
    if (qualifier == Tokens.NONE) {
      take(suspect, new CompiledMisuse("member", text, "", List.of(), false, false));
      return;
    }
    locate(
        List.of(new Question("typeDefinition", qualifier), new Question("definition", qualifier)),
        owner ->
            membersAt(
                name,
                members ->
                    askForTrait(
                        name,
                        isExtended ->
                            take(
                                suspect,
                                new CompiledMisuse(
                                    "member", text, owner, members, isGuessed, isExtended)))));
  }

  /**
   * The name before a dot or two colons, or that of the type or module whose braces hold a name.
   */
  private int qualifierOf(int name) {
    int list = tokens.parent(name);
    if (tokens.get(name - 1).is(".")) {
      return headOf(name - 2);
    } else if (tokens.are(name - 2, ":", ":")) {
      return headOf(name - 3);
    } else if (!tokens.get(list).is("{") || !tokens.get(name - 1).isAny("{", ",")) {
      return Tokens.NONE;
    }
    return tokens.are(list - 2, ":", ":")
        ? headOf(list - 3)
        : tokens.get(name + 1).isAny(":", ",", "}") ? headOf(list - 1) : Tokens.NONE;
  }

  /**
   * A finding about a call marks its name, all of it after {@code new}, or some of its arguments.
   */
  private int calleeAt(int first, int last) {
    if (first == last && tokens.get(first + 1).is("(")) {
      return first;
    }
    boolean endsList =
        tokens.get(last).is(")") && (tokens.get(first).is("new") || tokens.partner(last) <= first);
    return headOf((endsList ? tokens.partner(last) : tokens.parent(first)) - 1);
  }

  /** The last name of an expression that ends at a token: in {@code a.b(c)?} it is {@code b}. */
  private int headOf(int last) {
    int at = last;
    while (tokens.get(at).is("?") || tokens.get(at).is(Kind.CLOSE)) {
      at = (tokens.get(at).is("?") ? at : tokens.partner(at)) - 1;
    }
    return tokens.get(at).is(Kind.WORD) ? at : Tokens.NONE;
  }

  /** Gives the file that the first question with an answer leads to, or nothing. */
  private void locate(List<Question> questions, Consumer<String> then) {
    if (questions.isEmpty() || questions.get(0).token == Tokens.NONE) {
      then.accept("");
      return;
    }
    Question question = questions.get(0);
    ask(
        question.method,
        positionIn(question.token),
        result -> {
          JsonNode place = result.isArray() ? result.path(0) : result;
          String uri = place.path("targetUri").asText(place.path("uri").asText());
          int path =
              uri.isEmpty() || !Documents.nameOf(uri).equals(Documents.nameOf(view.uri()))
                  ? Tokens.NONE
                  : importAt(place);
          if (uri.isEmpty()) {
            locate(questions.subList(1, questions.size()), then);
          } else if (path != Tokens.NONE && path != question.token) {
            locate(List.of(new Question("definition", path)), then);
          } else {
            // A variable of the block says nothing of where its type is.
            then.accept(
                question.method.equals("definition") && Documents.isVirtual(uri) ? "" : uri);
          }
        });
  }

  /** Go declares a package's name by its import, whose path leads on to the package. */
  private int importAt(JsonNode place) {
    int at =
        Range.parse(place.path(place.has("range") ? "range" : "targetSelectionRange"))
            .map(range -> tokens.indexAt(range.in(view.text(), child.encoding()).start() + 1))
            .orElse(Tokens.NONE);
    return IntStream.of(at - 1, at)
        .filter(i -> tokens.get(i).is(Kind.STRING) && (i == at || tokens.get(at).startsLine()))
        .findFirst()
        .orElse(Tokens.NONE);
  }

  /** Some servers cut a long list short, so the first letter is taken as typed. */
  private void membersAt(int name, Consumer<List<String>> then) {
    ask(
        "completion",
        positionIn(name),
        result ->
            then.accept(
                (result.isArray() ? result : result.path("items"))
                    .valueStream()
                    .filter(item -> !NOT_MEMBERS.contains(item.path("kind").asInt()))
                    .flatMap(item -> NAME.matcher(item.path("label").asText()).results().limit(1))
                    .map(MatchResult::group)
                    .toList()));
  }

  /**
   * The server offers to import a trait that it knows. One that it does not know has left an import
   * unresolved.
   */
  private void askForTrait(int name, Consumer<Boolean> then) {
    boolean isCalled = tokens.get(name + 1).is("(") || tokens.are(name + 1, ":", ":", "<");
    if (!hasTraits || !isCalled) {
      then.accept(false);
    } else if (importsStranger()) {
      then.accept(true);
    } else {
      ObjectNode params = Json.copyOf(Uris.documentParams(view.uri()).tree());
      params.set(
          "range",
          Range.of(Span.at(tokens.get(name).start()), view.text(), child.encoding()).json());
      params.putObject("context").putArray("diagnostics");
      ask(
          "codeAction",
          params,
          actions ->
              then.accept(
                  actions
                      .valueStream()
                      .anyMatch(each -> each.path("title").asText().startsWith("Import "))));
    }
  }

  private boolean importsStranger() {
    return suspects.stream().anyMatch(each -> isImported(tokens.indexAt(each.span().start())));
  }

  /** A name of a {@code use} statement may stand in braces, at any depth. */
  private boolean isImported(int name) {
    int at = name - 1;
    while (at >= 0 && !tokens.get(at).isAny("use", ";")) {
      at--;
    }
    return at >= 0 && tokens.get(at).is("use");
  }

  /** The place just after the first character of a token. */
  private ObjectNode positionIn(int token) {
    return Json.copyOf(Uris.documentParams(view.uri()).tree())
        .set(
            "position",
            Range.json(
                view.text()
                    .positionOf(
                        Math.min(tokens.get(token).start() + 1, view.text().length()),
                        child.encoding())));
  }

  private void ask(String method, ObjectNode params, Consumer<JsonNode> then) {
    child.requestUntilAnswered(
        "textDocument/" + method,
        RawJson.of(params),
        response -> then.accept(response.result().tree()));
  }

  private void take(Suspect suspect, CompiledMisuse misuse) {
    found.put(suspect, misuse);
    if (--awaited == 0) {
      callback.accept(found);
    }
  }
}
