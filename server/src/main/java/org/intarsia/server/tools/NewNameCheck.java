package org.intarsia.server.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.files.Uris;

/**
 * Checks that the new name of a rename is a valid identifier. Most servers write whatever they are
 * given, but only they know their language. So the server is shown the renamed text and asked to
 * rename it back, which works only if it reads the new name as one identifier.
 */
final class NewNameCheck {
  /** Where the new name stands in a renamed file, and what stood there before. */
  private record Occurrence(Source renamed, Span span, String oldName) {}

  private NewNameCheck() {}

  /** Throws unless it is a name. {@code editsByFile} are the LSP edits of the rename. */
  static void require(String name, Map<Source, JsonNode> editsByFile, Project project)
      throws IOException {
    List<Source> renamed = new ArrayList<>();
    List<Occurrence> occurrences = new ArrayList<>();
    editsByFile.forEach(
        (source, edits) -> {
          Source after = source.withText(source.edited(edits).text());
          renamed.add(after);
          occurrence(name, source, source.edits(edits), after).ifPresent(occurrences::add);
        });
    // One file is enough: some servers read the others from disk, where the old name still is.
    if (!occurrences.isEmpty()
        && !project.ask(
            renamed, engine -> occurrences.stream().anyMatch(each -> renamesBack(each, engine)))) {
      throw CommandException.invalidInput(
          "The language server does not read `" + name + "` as a name at that place.",
          "Give one that the language allows there, and no keyword.");
    }
  }

  /** An edit can write more than the name, as in {@code old as new}, so the shortest is taken. */
  private static Optional<Occurrence> occurrence(
      String name, Source before, List<Edit> edits, Source after) {
    Occurrence best = null;
    int shortest = Integer.MAX_VALUE;
    int shift = 0;
    for (Edit edit : edits) {
      String old = edit.span().in(before.text().content());
      String text = edit.text();
      if (text.contains(name) && !old.isEmpty() && !text.equals(old) && text.length() < shortest) {
        shortest = text.length();
        int start = edit.start() + shift + text.lastIndexOf(name);
        best = new Occurrence(after, new Span(start, start + name.length()), old);
      }
      shift += edit.growth();
    }
    return Optional.ofNullable(best);
  }

  private static boolean renamesBack(Occurrence place, EngineClient engine) {
    Source file = place.renamed;
    // The last character is past any sigil, and before whatever follows the name.
    int last = file.text().content().offsetByCodePoints(place.span.end(), -1);
    JsonNode params = file.paramsAt(last).put("newName", place.oldName);
    JsonNode answer;
    try {
      answer = EngineClient.await(engine.request("textDocument/rename", params));
    } catch (RpcException e) {
      // A server that has died or timed out has given no verdict.
      if (e.code() == RpcException.REQUEST_FAILED || e.asksToTryAgain()) {
        throw e;
      }
      return false;
    }
    return answer.path("changes").properties().stream()
        .filter(each -> Uris.path(each.getKey()).equals(Optional.of(file.path())))
        .flatMap(each -> file.edits(each.getValue()).stream())
        .anyMatch(edit -> isTheName(edit.span(), place.span));
  }

  /** A server may count a sigil, such as the dot of a class, that the caller left out. */
  private static boolean isTheName(Span edited, Span name) {
    return edited.end() == name.end()
        && (edited.start() == name.start() || edited.start() == name.start() - 1);
  }
}
