package org.intarsia.server.core.documents;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.jspecify.annotations.Nullable;

/**
 * Names the virtual documents of one host. Each lies beside the host, so that relative imports
 * resolve, and keeps its name through edits, so that children need not open it again.
 */
final class VirtualNames {
  /** Groups: the host's number, and the document's. */
  static final Pattern NAME = Pattern.compile(DocumentPlanner.MARK + "(\\d{1,9})_(\\d+)");

  private static final Pattern SAFE_SEGMENT = Pattern.compile("(?!\\.+$)[\\w.-]{1,80}");

  /** The names of one snapshot's documents in their order, and the index of each. */
  record Names(List<String> uris, Map<String, Integer> indexes) {}

  private record Match(String language, String ending, Object clue) {}

  private final String prefix;
  private int lastNumber;

  VirtualNames(String folderUri, int hostNumber) {
    prefix = folderUri + "/" + DocumentPlanner.MARK + hostNumber + "_";
  }

  String fresh(VirtualDocument document, Languages languages) {
    lastNumber++;
    return prefix + lastNumber + ending(document, languages);
  }

  /** A document takes the name of the one that was at its place, or else had its text. */
  Names assign(List<VirtualDocument> documents, @Nullable Snapshot earlier, Languages languages) {
    List<View> before = earlier == null ? List.of() : earlier.virtualViews();
    if (earlier != null && areInPlace(documents, before, languages)) {
      return earlier.names();
    }
    String[] names = new String[documents.size()];
    Set<String> taken = new HashSet<>();
    inherit(
        documents,
        before,
        names,
        taken,
        view -> placeOf(view, languages),
        document -> placeOf(document, languages));
    List<Function<VirtualDocument, Object>> weakerClues =
        List.of(document -> document.text().content(), document -> "");
    for (Function<VirtualDocument, Object> clue : weakerClues) {
      Function<VirtualDocument, Match> key = each -> match(each, languages, clue.apply(each));
      inherit(documents, before, names, taken, view -> key.apply(view.document()), key);
    }
    Map<String, Integer> indexes = new HashMap<>();
    for (int i = 0; i < names.length; i++) {
      names[i] = names[i] != null ? names[i] : fresh(documents.get(i), languages);
      indexes.put(names[i], i);
    }
    return new Names(List.of(names), indexes);
  }

  /** Whether each is what the one at its index has become, as after most keystrokes. */
  private static boolean areInPlace(
      List<VirtualDocument> documents, List<View> before, Languages languages) {
    if (documents.size() != before.size()) {
      return false;
    }
    for (int i = 0; i < documents.size(); i++) {
      View was = before.get(i);
      VirtualDocument is = documents.get(i);
      if (!was.text().equals(is.text())
          && !placeOf(was, languages).equals(placeOf(is, languages))) {
        return false;
      }
    }
    return true;
  }

  private static void inherit(
      List<VirtualDocument> documents,
      List<View> before,
      String[] names,
      Set<String> taken,
      Function<View, Match> oldKey,
      Function<VirtualDocument, Match> newKey) {
    Map<Match, Deque<String>> free = new HashMap<>();
    for (View view : before) {
      if (!taken.contains(view.uri())) {
        free.computeIfAbsent(oldKey.apply(view), key -> new ArrayDeque<>(1)).add(view.uri());
      }
    }
    for (int i = 0; i < names.length && !free.isEmpty(); i++) {
      Deque<String> candidates = names[i] == null ? free.get(newKey.apply(documents.get(i))) : null;
      if (candidates != null && !candidates.isEmpty()) {
        names[i] = candidates.remove();
        taken.add(names[i]);
      }
    }
  }

  private static Match placeOf(View earlier, Languages languages) {
    return match(earlier.document(), languages, earlier.snapshot().follow(end(earlier.document())));
  }

  private static Match placeOf(VirtualDocument document, Languages languages) {
    return match(document, languages, end(document));
  }

  /** Unlike its start, the end of a region moves along with text that is typed at it. */
  private static Span end(VirtualDocument document) {
    return Span.at(document.first().hostSpan().end());
  }

  private static Match match(VirtualDocument document, Languages languages, Object clue) {
    return new Match(document.language(), ending(document, languages), clue);
  }

  private static String ending(VirtualDocument document, Languages languages) {
    String language = document.language();
    Profile profile = Languages.profile(language);
    Optional<String> title = document.first().region().fileName();
    if (title.isPresent() && profile.has(Profile.Trait.SCHEMA_BY_FILE_NAME)) {
      List<String> segments =
          Pattern.compile("[/\\\\]")
              .splitAsStream(title.get())
              .filter(SAFE_SEGMENT.asMatchPredicate())
              .toList();
      if (!segments.isEmpty()) {
        return "/" + String.join("/", segments);
      }
    }
    String extension = "." + languages.get(language).extensions().get(0);
    return profile.has(Profile.Trait.FOLDER_IS_PACKAGE) ? "/main" + extension : extension;
  }
}
