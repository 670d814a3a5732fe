package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.files.LanguageFamily;

/**
 * Takes the requests that the examples of other files bear on. It belongs to the session's loop.
 */
public final class ClosedDocs {
  /** As {@code textDocument/rename}, but also in a file that is left to the editor's own server. */
  public static final String RENAME_WITH_DOCS = "intarsia/rename";

  private static final String RENAME = "textDocument/rename";
  private static final String TITLE = "Searching the examples";

  private final Workspace workspace;
  private final Set<Inquiry> running = new HashSet<>();

  /** The text of each open source file when it was last saved. */
  private final Map<HostFile, String> savedTexts = new HashMap<>();

  private final Map<String, Request> saveChecks = new HashMap<>();

  public ClosedDocs(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns whether it takes the request, whose file is loaded. */
  public boolean takes(Request request) {
    switch (request.method()) {
      case "textDocument/references" -> {
        return about(
            request,
            subject ->
                start(
                    request,
                    request.method(),
                    (plain, inquiry) -> References.of(subject, plain, inquiry)));
      }
      case RENAME -> {
        return about(request, subject -> rename(request, subject, false));
      }
      case RENAME_WITH_DOCS -> {
        if (!about(request, subject -> rename(request, subject, true))) {
          start(request, RENAME, (plain, inquiry) -> Inquiry.await(plain));
        }
        return true;
      }
      case "workspace/willRenameFiles" -> {
        return start(request, request.method(), Move::of);
      }
      case "workspace/symbol" -> {
        return request.params().path("query").asText().length() >= ExampleSymbols.SHORTEST_QUERY
            && start(request, request.method(), ExampleSymbols::of);
      }
      default -> {
        return false;
      }
    }
  }

  /** A host was opened, changed or closed. */
  public void update(HostFile host) {
    if (host.isClosed()) {
      savedTexts.remove(host);
    } else if (host.isOpenInEditor() && LanguageFamily.isProgram(host.language())) {
      savedTexts.putIfAbsent(host, host.snapshot().text().content());
    }
  }

  /** A check that is still under way gives way to one that covers both changes. */
  public void saved(String uri) {
    HostFile host = workspace.documents().known(uri).orElse(null);
    String before = savedTexts.get(host);
    if (host == null || before == null) {
      return;
    }
    Optional.ofNullable(saveChecks.get(uri))
        .ifPresent(
            earlier ->
                earlier.end(Response.failure(RpcException.REQUEST_CANCELLED, "Saved again.")));
    String now = host.snapshot().text().content();
    if (!now.equals(before)) {
      Request check =
          Request.inner(
              "textDocument/didSave",
              Json.object(),
              response -> {
                saveChecks.remove(uri);
                if (response.error() == null) {
                  savedTexts.replace(host, now);
                }
              });
      saveChecks.put(uri, check);
      Inquiry inquiry = inquiryFor(check);
      inquiry.start("Checking the examples", new SaveCheck(inquiry, uri, before)::run);
    }
  }

  /** The editor has sent {@code window/workDoneProgress/cancel}. */
  public void cancel(JsonNode params) {
    List.copyOf(running).forEach(each -> each.cancelIfMeant(params));
  }

  private boolean about(Request request, Predicate<Subject> takes) {
    return workspace
        .documents()
        .known(request.params().at("/textDocument/uri").asText())
        .flatMap(
            host ->
                Subject.at(
                    host.snapshot(), request.params().path("position"), workspace.encoding()))
        .filter(takes)
        .isPresent();
  }

  /** In a file that is left to the editor, the editor's own rename stays as it is. */
  private boolean rename(Request request, Subject subject, boolean isAskedFor) {
    HostFile host = subject.file().host();
    boolean isOurs = isAskedFor || !host.config().leftToEditor().contains(host.language());
    if (isOurs && !subject.isEmbedded()) {
      request.owns(workspace.children().borrow(host));
    }
    return (isOurs || subject.isEmbedded())
        && start(request, RENAME, (plain, inquiry) -> new Rename(inquiry, subject).of(plain));
  }

  /** The children are asked at once, before any later change of the text. */
  private boolean start(
      Request request,
      String method,
      BiFunction<CompletableFuture<JsonNode>, Inquiry, JsonNode> work) {
    Inquiry inquiry = inquiryFor(request);
    CompletableFuture<JsonNode> plain = inquiry.send(method, request.params());
    inquiry.start(TITLE, () -> work.apply(plain, inquiry));
    return true;
  }

  private Inquiry inquiryFor(Request request) {
    Inquiry inquiry = new Inquiry(workspace, request);
    running.add(inquiry);
    request.owns(() -> running.remove(inquiry));
    return inquiry;
  }
}
