package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.files.Glob;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** The capabilities that one run of a child has declared at its start, or registered since. */
public final class ChildCapabilities {
  private record Registration(String method, JsonNode options) {}

  private final JsonNode declared;
  private final PositionEncoding encoding;
  private final Map<String, Registration> registrations;

  ChildCapabilities() {
    this(Json.object(), new LinkedHashMap<>());
  }

  private ChildCapabilities(JsonNode declared, Map<String, Registration> registrations) {
    this.declared = declared;
    this.registrations = registrations;
    this.encoding =
        PositionEncoding.labelled(declared.path("positionEncoding").asText())
            .orElse(PositionEncoding.UTF_16);
  }

  /**
   * Takes out of an editor's capabilities those that would bring answers which are not mapped.
   *
   * @param withheld for each JSON pointer, the members or elements to take out there
   */
  static void withhold(JsonNode withheld, JsonNode editorCapabilities) {
    withheld.forEachEntry(
        (pointer, listed) -> {
          List<String> names = Json.strings(listed);
          JsonNode group = editorCapabilities.at(pointer);
          if (group instanceof ObjectNode members) {
            members.remove(names);
          } else if (group instanceof ArrayNode elements) {
            elements.removeIf(each -> names.contains(each.asText()));
          }
        });
  }

  /** Keeps what was registered before the answer to {@code initialize} came. */
  ChildCapabilities declaring(JsonNode capabilities) {
    return new ChildCapabilities(capabilities, registrations);
  }

  PositionEncoding encoding() {
    return encoding;
  }

  public void register(String id, String method, JsonNode options) {
    registrations.put(id, new Registration(method, options.isObject() ? options : Json.object()));
  }

  public void unregister(String id) {
    registrations.remove(id);
  }

  Optional<JsonNode> offers(Capability capability, @Nullable View view, String languageId) {
    JsonNode provider = declared.at(capability.provider());
    if (isOn(provider)
        && (capability.option().isEmpty() || isOn(provider.at(capability.option())))) {
      return Optional.of(provider);
    }
    return registrations.values().stream()
        .filter(each -> each.method.equals(capability.registration()))
        .map(Registration::options)
        .filter(options -> isOn(options.at(capability.option())))
        .filter(
            options -> view == null || selects(options.path("documentSelector"), view, languageId))
        .findFirst();
  }

  /** Whether it takes a change as a range, and not only as the whole new text. */
  boolean takesRanges() {
    JsonNode sync = declared.path("textDocumentSync");
    return (sync.isObject() ? sync.path("change") : sync).asInt() == 2;
  }

  private static boolean isOn(JsonNode value) {
    return value.isContainerNode() || value.booleanValue();
  }

  private static boolean selects(JsonNode selector, View view, String languageId) {
    return !selector.isArray()
        || selector
            .valueStream()
            .anyMatch(
                filter ->
                    (filter.isTextual() ? filter : filter.path("language"))
                            .asText(languageId)
                            .equals(languageId)
                        && (!filter.path("pattern").isTextual()
                            || Glob.compile(filter.path("pattern").asText())
                                .matches(Uris.key(view.uri()))));
  }
}
