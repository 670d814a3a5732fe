package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.intarsia.server.files.packages.Repository;

/**
 * The name at the cursor of a request.
 *
 * @param isEmbedded whether the cursor is in a region, and not in a file's own code
 * @param isExample whether that region is only shown, unlike a page's scripts and MDX's imports
 */
record Subject(
    Snapshot file, Place place, String word, String family, boolean isEmbedded, boolean isExample) {
  static Optional<Subject> at(Snapshot file, JsonNode position, PositionEncoding encoding) {
    return Range.parse(position)
        .map(
            cursor -> {
              Span span =
                  Mention.wordAround(
                      file.text().content(), cursor.in(file.text(), encoding).start());
              Optional<View> inner =
                  file.viewsNear(span).stream()
                      .filter(
                          view ->
                              !view.isFile()
                                  && view.document()
                                      .toVirtual(span, Feature.NAVIGATION)
                                      .isPresent())
                      .max(Comparator.comparingInt(View::depth));
              return new Subject(
                  file,
                  new Place(file.host().uri(), Range.of(span, file.text(), encoding)),
                  span.in(file.text().content()),
                  LanguageFamily.of(inner.map(View::language).orElse(file.host().language())),
                  inner.isPresent(),
                  inner.filter(view -> isExample(view.document().first())).isPresent());
            })
        .filter(each -> !each.word.isEmpty() && LanguageFamily.isProgram(each.family));
  }

  /** Whether a search has found its word in a file that the plain answer may not do justice to. */
  boolean reachesBeyond(PageSearch.Found found) {
    return isEmbedded
        ? !found.stamps().isEmpty()
            || found.pages().stream().anyMatch(uri -> !uri.equals(place.uri()))
        : !found.pages().isEmpty();
  }

  /**
   * Where the project's source declares it under this very name, such that an example could use it.
   */
  List<Subject> declarations(Inquiry inquiry) {
    if (!inquiry.borrow(place.uri()).text().content().equals(file.text().content())) {
      throw Request.changedMeanwhile();
    }
    Workspace workspace = inquiry.workspace();
    List<Place> places = Place.in(Inquiry.await(inquiry.definitionAt(place)));
    return (places.isEmpty() && !isEmbedded ? List.of(place) : places)
        .stream()
            .filter(
                each ->
                    Uris.path(each.uri())
                        .filter(
                            path ->
                                workspace.folders().containing(path).isPresent()
                                    && !Repository.isInstalled(path))
                        .isPresent())
            .flatMap(
                each ->
                    at(
                        inquiry.snapshotOf(each.uri()),
                        Range.json(each.range().start()),
                        workspace.encoding())
                        .stream())
            .filter(
                each ->
                    !each.isEmbedded
                        && each.word.equals(word)
                        && !each.isLocal(workspace.encoding()))
            .toList();
  }

  /**
   * A variable of a function. Its name is often a common word, which many pages would be opened
   * for.
   */
  private boolean isLocal(PositionEncoding encoding) {
    Tokens tokens = Languages.profile(file.host().language()).tokens(file.text().content());
    int at = tokens.indexAt(place.range().in(file.text(), encoding).start());
    if (family.equals("python")) {
      return tokens.startsLogicalLine(at) && tokens.get(tokens.headerOf(at)).isAny("def", "async");
    }
    boolean isVariable =
        tokens.get(at - 1).isAny("let", "var", "mut")
            || (tokens.get(at - 1).is("const") && !family.equals("rust"))
            || tokens.are(at + 1, ":", "=");
    return isVariable && !tokens.isTopLevel(at) && !tokens.get(at - 2).isAny("export", "static");
  }

  private static boolean isExample(RegionNode node) {
    return ExampleNotes.isExample(node) && !node.region().scope().equals(Scope.MODULE);
  }
}
