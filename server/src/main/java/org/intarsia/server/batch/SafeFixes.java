package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Source;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Picks the code actions for a block's findings that can be made with no one looking.
 *
 * <p>Neither of the protocol's signs is enough alone. "Fix all" holds what a linter takes for safe,
 * but also answers findings that are not shown, such as an unused import. {@code isPreferred} is
 * also set on guesses, such as the nearest name or a module to import from.
 */
record SafeFixes(Source source, RegionNode block, List<Finding> findings) {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");

  /** A compiler that asks for one of these has no other choice, as it has with a name. */
  private static final Set<String> GRAMMAR = Set.of("async", "await", "new", "override");

  /**
   * While its own diagnostics are due, TypeScript's server ignores those that it is given, and
   * answers after half a second with what it has. They are due for 0.8 seconds at most.
   */
  private static final int ATTEMPTS = 3;

  private static final int UNNECESSARY = 1;

  /** Edits of the host, in order, and the number of findings that they answer. */
  record Fix(List<Edit> edits, int findings) {
    boolean touches(Edit other) {
      return edits.stream().anyMatch(edit -> edit.span().touches(other.span()));
    }
  }

  /** An example often declares what it does not use, so no code is deleted for that. */
  SafeFixes {
    findings = findings.stream().filter(finding -> !isAboutUnusedCode(finding)).toList();
  }

  /** The fixes, of which only one may be made before they are asked for again. */
  List<Fix> offeredBy(EngineClient engine) {
    if (findings.isEmpty()) {
      return List.of();
    }
    List<Fix> fixAlls =
        actions("source.fixAll", engine).stream()
            .map(action -> editsOf(action).stream().filter(this::isInBlock).toList())
            .map(edits -> new Fix(edits, 0))
            .toList();
    List<JsonNode> quickFixes = quickFixes(engine);
    List<Fix> safe = new ArrayList<>();
    for (JsonNode action : quickFixes) {
      Fix fix = new Fix(editsOf(action), 1);
      if (fix.edits.stream().allMatch(this::isInBlock) && isSafe(action, fix, fixAlls)) {
        safe.add(fix);
      }
    }
    // ESLint's single fixes are commands, so its "fix all" is the only way to their edits.
    List<JsonNode> commands =
        quickFixes.stream()
            .filter(it -> !it.has("edit") && it.path("isPreferred").asBoolean())
            .toList();
    List<Span> lines =
        findings.stream().filter(each -> isAnswered(each, commands)).map(this::linesOf).toList();
    for (Fix all : fixAlls) {
      if (all.edits.stream().allMatch(edit -> lines.stream().anyMatch(edit.span()::touches))) {
        safe.add(new Fix(all.edits, lines.size()));
      }
    }
    return safe.stream().filter(fix -> !fix.edits.isEmpty() && keepsNumberedLines(fix)).toList();
  }

  private List<JsonNode> quickFixes(EngineClient engine) {
    List<JsonNode> actions = List.of();
    for (int attempt = 0; attempt < ATTEMPTS && !coversAllFindings(actions); attempt++) {
      actions = actions("quickfix", engine);
    }
    return actions;
  }

  private boolean coversAllFindings(List<JsonNode> actions) {
    return findings.stream().allMatch(each -> isAnswered(each, actions));
  }

  private boolean isAnswered(Finding finding, List<JsonNode> actions) {
    return actions.stream().anyMatch(action -> diagnosticIn(action, finding).isPresent());
  }

  /** The session has put each edit through its guards, and left out the actions that fail. */
  private List<JsonNode> actions(String kind, EngineClient engine) {
    ObjectNode params = source.params();
    params.set("range", Range.of(block.hostSpan(), source.text(), PositionEncoding.UTF_16).json());
    ObjectNode context = params.putObject("context");
    context.putArray("only").add(kind);
    context.set("diagnostics", Json.array(findings.stream().map(Finding::diagnostic).toList()));
    return EngineClient.await(engine.request("textDocument/codeAction", params))
        .valueStream()
        .filter(action -> (action.path("kind").asText() + ".").startsWith(kind + "."))
        .toList();
  }

  /** There are none if the action changes another file. */
  private List<Edit> editsOf(JsonNode action) {
    JsonNode changes = action.at("/edit/changes");
    List<String> uris = Json.keys(changes);
    return uris.size() == 1 && Uris.path(uris.get(0)).equals(Optional.of(source.path()))
        ? source.edits(changes.path(uris.get(0)))
        : List.of();
  }

  private boolean isSafe(JsonNode action, Fix fix, List<Fix> fixAlls) {
    boolean isPreferred = action.path("isPreferred").asBoolean();
    for (Finding finding : findings) {
      JsonNode diagnostic = diagnosticIn(action, finding).orElse(null);
      if (diagnostic == null) {
        continue;
      }
      // A compiler's "fix all" writes code to fill a gap, such as the members of an interface.
      boolean isLint = Severity.of(diagnostic) != Severity.ERROR;
      if ((isPreferred && changesOnlyGrammar(fix))
          || (isLint && fixAlls.stream().anyMatch(all -> holds(all, fix, finding, isPreferred)))) {
        return true;
      }
    }
    return false;
  }

  /** The action's copy of a finding, which has the severity that its server gave. */
  private Optional<JsonNode> diagnosticIn(JsonNode action, Finding finding) {
    return action
        .path("diagnostics")
        .valueStream()
        .filter(each -> source.span(each.path("range")).equals(finding.span()))
        .filter(each -> each.path("message").asText().equals(finding.message()))
        .findFirst();
  }

  /** At the finding itself, "fix all" may have laid further fixes over a preferred one. */
  private static boolean holds(Fix all, Fix fix, Finding finding, boolean isPreferred) {
    return fix.edits.stream()
        .allMatch(
            edit ->
                all.edits.contains(edit)
                    || (isPreferred && edit.span().touches(finding.span()) && all.touches(edit)));
  }

  private boolean changesOnlyGrammar(Fix fix) {
    String before = source.text().content();
    return namesIn(before).equals(namesIn(Edit.apply(before, fix.edits)));
  }

  private static List<String> namesIn(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> !GRAMMAR.contains(word))
        .toList();
  }

  private Span linesOf(Finding finding) {
    return new Span(
        source.text().lineStart(source.text().lineAt(finding.span().start())),
        source.text().lineEnd(source.text().lineAt(finding.span().end())));
  }

  private boolean isInBlock(Edit edit) {
    return block.hostSpan().contains(edit.span());
  }

  /** A fence may name lines by their numbers, to highlight them. */
  private boolean keepsNumberedLines(Fix fix) {
    String text = source.text().content();
    return block.region().pinnedLines().isEmpty()
        || fix.edits.stream().allMatch(it -> !(it.span().in(text) + it.text()).contains("\n"));
  }

  private static boolean isAboutUnusedCode(Finding finding) {
    return finding
        .diagnostic()
        .path("tags")
        .valueStream()
        .anyMatch(it -> it.asInt() == UNNECESSARY);
  }
}
