package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Text;
import org.intarsia.server.files.LanguageFamily;
import org.intarsia.server.files.Uris;

/** Renames something in the source and in every example that uses it, as one edit. */
final class Rename {
  private static final Pattern IN_EXPORTS = Pattern.compile("exports\\s*+=\\s*+\\{[^{}]*+\\z");

  private final Inquiry inquiry;
  private final Subject subject;
  private final String oldName;
  private final String newName;
  private final JointEdit edit;

  Rename(Inquiry inquiry, Subject subject) {
    this.inquiry = inquiry;
    this.subject = subject;
    this.oldName = subject.word();
    this.newName = inquiry.params().path("newName").asText();
    this.edit = new JointEdit(inquiry);
  }

  /**
   * {@code plain} is the answer of the child at the cursor, which stands if no example is touched.
   */
  JsonNode of(CompletableFuture<JsonNode> plain) {
    PageSearch search = new PageSearch(inquiry);
    PageSearch.Found found = search.forWords(Set.of(oldName));
    // No other request may change the documents that the child has been asked about.
    plain.exceptionally(any -> NullNode.getInstance()).join();
    List<Subject> declarations =
        subject.reachesBeyond(found)
                && !(subject.isEmbedded() && search.isLeftOut(subject.place().uri()))
            ? subject.declarations(inquiry)
            : List.of();
    if (declarations.isEmpty()) {
      return Inquiry.await(plain);
    }
    // Asked in an example, TypeScript would rename only the import there.
    JsonNode inSource =
        subject.isExample() && subject.family().equals(LanguageFamily.SCRIPT)
            ? renameAt(declarations.get(0).place())
            : Inquiry.await(plain);
    edit.add(inSource);
    String declaring = Uris.key(declarations.get(0).place().uri());
    if (edit.texts().keySet().stream().noneMatch(place -> Uris.key(place.uri()).equals(declaring))
        || keepsItsPublicName()) {
      return inSource;
    }
    passReExports();
    Set<List<Object>> renamed = new HashSet<>();
    Set<List<Object>> kept = new HashSet<>();
    declarations.forEach(each -> renamed.add(each.place().key()));
    edit.texts().forEach((place, text) -> (isKeptAsKey(text) ? kept : renamed).add(place.key()));
    new Uses(
            inquiry,
            subject.family(),
            (any, places) ->
                places.stream().map(Place::key).anyMatch(renamed::contains)
                    && places.stream().map(Place::key).noneMatch(kept::contains))
        .on(found.pages(), oldName, this::renameAll);
    return edit.checked(found.stamps());
  }

  private JsonNode renameAt(Place place) {
    inquiry.borrow(place.uri());
    return Inquiry.await(
        inquiry.send("textDocument/rename", place.params().put("newName", newName)));
  }

  /**
   * TypeScript stops at an export, and keeps the old name there as an alias. The rename goes on
   * from each.
   */
  private void passReExports() {
    String stop = newName + " as " + oldName;
    for (Optional<Place> next = firstWith(stop); next.isPresent(); next = firstWith(stop)) {
      edit.add(renameAt(next.get()));
      edit.replace(next.get(), newName);
    }
  }

  private Optional<Place> firstWith(String text) {
    return edit.texts().entrySet().stream()
        .filter(each -> each.getValue().equals(text))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** As in {@code module.exports = { old: renamed }}, after which the examples are still right. */
  private boolean keepsItsPublicName() {
    return edit.texts().entrySet().stream()
        .filter(each -> isKeptAsKey(each.getValue()))
        .map(Map.Entry::getKey)
        .anyMatch(
            place -> {
              Text text = inquiry.snapshotOf(place.uri()).text();
              return IN_EXPORTS
                  .matcher(text.content())
                  .region(0, place.range().in(text, inquiry.workspace().encoding()).start())
                  .find();
            });
  }

  private boolean isKeptAsKey(String text) {
    return text.equals(oldName + ": " + newName);
  }

  private void renameAll(List<Mention> uses) {
    boolean isVariable = uses.stream().anyMatch(Mention::isVariable);
    Map<Mention, Edit> edits = new LinkedHashMap<>();
    for (Mention use : uses) {
      edits.put(
          use,
          new Edit(
              use.span(),
              !use.isShorthand()
                  ? newName
                  : isVariable ? oldName + ": " + newName : newName + ": " + oldName));
    }
    edit.addExamples(edits);
  }
}
