package org.intarsia.server.children;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.documents.Uris;
import org.intarsia.server.documents.View;
import org.intarsia.server.files.Glob;
import org.jspecify.annotations.Nullable;

/** What one run of a child has declared, at its start and by registration since. */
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
