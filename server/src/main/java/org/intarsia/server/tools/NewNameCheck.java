package org.intarsia.server.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.files.Range;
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
          Text text = Text.of(source.edited(edits).text());
          Source after = new Source(source.path(), source.name(), source.file(), text);
          renamed.add(after);
          occurrence(name, source, source.edits(edits), after).ifPresent(occurrences::add);
        });
    // One file is enough: some servers read the others from disk, where the old name still is.
    if (!occurrences.isEmpty()
        && !project.ask(
            renamed, engine -> occurrences.stream().anyMatch(each -> renamesBack(each, engine)))) {
      throw new CommandException(
          CommandException.Code.INVALID_INPUT,
          "The language server does not read `" + name + "` as a name at that place.",
          "Give one that the language allows there, and no keyword.");
    }
  }

  /** An edit can write more than the name, as in {@code old as new}, so the shortest is taken. */
  private static Optional<Occurrence> occurrence(
      String name, Source before, List<Edit> edits, Source after) {
    return edits.stream()
        .filter(edit -> edit.text().contains(name) && !edit.span().isEmpty())
        .filter(edit -> !edit.text().equals(edit.span().in(before.text().content())))
        .min(Comparator.comparingInt(edit -> edit.text().length()))
        .map(
            edit -> {
              int start =
                  edit.start()
                      + edit.text().lastIndexOf(name)
                      + edits.subList(0, edits.indexOf(edit)).stream().mapToInt(Edit::growth).sum();
              return new Occurrence(
                  after,
                  new Span(start, start + name.length()),
                  edit.span().in(before.text().content()));
            });
  }

  private static boolean renamesBack(Occurrence place, EngineClient engine) {
    Source file = place.renamed;
    // The last character is past any sigil, and before whatever follows the name.
    int last = file.text().content().offsetByCodePoints(place.span.end(), -1);
    JsonNode params =
        file.params()
            .put("newName", place.oldName)
            .set("position", Range.json(file.text().positionOf(last, PositionEncoding.UTF_16)));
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
