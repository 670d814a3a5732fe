package org.intarsia.server.core.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.EnumUtils;
import org.intarsia.child.json.Json;
import org.intarsia.server.core.documents.Documents;

/**
 * What a finding says is misused, and where that is declared.
 *
 * @param name the module, export, member or parameter that is missing
 * @param files the paths of the declarations, which may be those of virtual documents
 * @param line where the first of them is, or -1 if the server has itself looked at what is there
 * @param isGlobal it is a global of the platform, which the page may not have meant
 * @param isPlain it is reached through a name that the block itself declares, so its type is not in
 *     doubt
 * @param isOpen it may have more than the server can see
 * @param members the names that it does have, if they are known; for a count, those of the
 *     arguments
 * @param types the names of its types, if they are known
 */
record Misuse(
    Kind kind,
    String name,
    List<String> files,
    int line,
    boolean isGlobal,
    boolean isModule,
    boolean isPlain,
    boolean isOpen,
    List<String> members,
    List<String> types) {
  enum Kind {
    MODULE,
    EXPORT,
    MEMBER,
    PARAMETER,
    ARGUMENT_COUNT,
    VALUE
  }

  static Misuse of(Kind kind, String name) {
    return new Misuse(kind, name, List.of(), -1, false, false, false, false, List.of(), List.of());
  }

  /** Reads an adapter's answer. */
  static Optional<Misuse> parse(JsonNode json) {
    return Optional.ofNullable(EnumUtils.getEnum(Kind.class, json.path("kind").asText()))
        .map(
            kind ->
                new Misuse(
                    kind,
                    json.path("name").asText(),
                    Json.strings(json.path("files")),
                    -1,
                    json.path("isGlobal").asBoolean(),
                    json.path("isModule").asBoolean(),
                    false,
                    json.path("isOpen").asBoolean(),
                    Json.strings(json.path("members")),
                    Json.strings(json.path("types"))));
  }

  /** A module is declared at the very start of its file. */
  Misuse declaredIn(List<String> paths, int firstLine, boolean isAtStart) {
    return new Misuse(
        kind, name, paths, firstLine, isGlobal, isAtStart, isPlain, isOpen, members, types);
  }

  Misuse withMembers(List<String> names) {
    return new Misuse(kind, name, files, line, isGlobal, isModule, isPlain, isOpen, names, types);
  }

  Misuse reached(boolean plain, boolean open) {
    return new Misuse(kind, name, files, line, isGlobal, isModule, plain, open, members, types);
  }

  boolean isOnPage() {
    return files.stream().anyMatch(Documents::isVirtual);
  }
}
