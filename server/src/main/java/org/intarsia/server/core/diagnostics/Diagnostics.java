package org.intarsia.server.core.diagnostics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Alarm;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Span;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.evidence.Investigator;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;

/**
 * Gets diagnostics from servers by push or by pull, and decides when the editor hears of them. It
 * belongs to the session's loop.
 */
public final class Diagnostics {
  /**
   * As {@code textDocument/diagnostic}, but it waits until each server has finished or failed, and
   * says what could not be checked.
   */
  public static final String WITH_COVERAGE = "intarsia/diagnostics";

  public static final Set<String> METHODS = Set.of("textDocument/diagnostic", WITH_COVERAGE);

  private static final Duration TYPING_PAUSE = Duration.ofMillis(120);
  private static final Duration OTHER_FILES_PAUSE = Duration.ofMillis(600);
  private static final Duration GATHERING = Duration.ofMillis(10);
  private static final Duration POLL = Duration.ofMillis(50);

  private record Waiter(Request request, FileReports file) {
    void succeed(JsonNode report) {
      request.succeed(RawJson.of(report));
    }

    boolean wantsCoverage() {
      return request.method().equals(WITH_COVERAGE);
    }

    boolean hasWaitedEnough() {
      return wantsCoverage()
          ? file.dependable().stream().allMatch(Report::isFinal)
          : file.all().stream().allMatch(Report::isSettled);
    }
  }

  private final Loop loop;
  private final RemapContext remap;
  private final Children children;
  private final DiagnosticMapper mapper;
  private final Review.Context reviews;
  private final DiagnosticPublisher publisher;
  private final Map<HostFile, FileReports> files = new LinkedHashMap<>();
  private final Map<String, Map<Child, List<JsonNode>>> elsewhere = new HashMap<>();
  private final Map<String, List<JsonNode>> own = new HashMap<>();

  /** What a saved change has broken in the examples of files that are not open. */
  private final Map<String, List<JsonNode>> broken = new HashMap<>();

  private List<ConfigProblem> ownProblems = List.of();
  private final Set<FileReports> toPublish = new LinkedHashSet<>();
  private final List<Waiter> waiters = new ArrayList<>();
  private final Set<HostFile> editedPlainFiles = new HashSet<>();
  private final DiagnosticPuller puller = new DiagnosticPuller(this::pulled);
  private final Alarm pullAlarm;
  private final Alarm publishAlarm;
  private final Alarm otherFilesAlarm;

  public Diagnostics(Loop loop, Editor editor, RemapContext remap, Children children) {

    this.loop = loop;
    this.remap = remap;
    this.children = children;
    this.mapper = new DiagnosticMapper(remap);
    this.reviews =
        new Review.Context(
            loop,
            editor,
            remap.documents(),
            children,
            new ChildParser(loop, mapper::filterOf),
            new Investigator(loop),
            mapper::filterOf);
    this.publisher = new DiagnosticPublisher(editor);
    this.pullAlarm = new Alarm(loop, this::pullStale);
    this.publishAlarm = new Alarm(loop, this::publishDue);
    this.otherFilesAlarm = new Alarm(loop, this::recheckDependents);
  }

  /** A host was opened, changed or closed. */
  public void update(HostFile host) {
    if (host.isClosed()) {
      Optional.ofNullable(files.remove(host)).ifPresent(FileReports::close);
      if (broken.containsKey(host.uri())) {
        publishElsewhere(host.uri());
      } else {
        publisher.withdraw(host.uri());
      }
      // Other files' reports may have been waiting behind its own.
      pullAlarm.within(POLL);
      releaseWaiters();
      return;
    }
    boolean isNew = !files.containsKey(host);
    FileReports file = files.computeIfAbsent(host, any -> new FileReports(host, reviews));
    pullAlarm.reset(isNew ? Duration.ZERO : TYPING_PAUSE);
    if (isNew) {
      broken.keySet().removeIf(uri -> host.isOpenInEditor() && Uris.key(uri).equals(host.path()));
      elsewhere.keySet().removeIf(uri -> Uris.key(uri).equals(host.path()));
      return;
    }
    if (publisher.showsAny(host.uri())) {
      schedulePublish(file);
    }
    if (!children.childrenOf(host.snapshot().views().get(0)).isEmpty()) {
      editedPlainFiles.add(host);
      otherFilesAlarm.reset(OTHER_FILES_PAUSE);
    }
  }

  /** A child has sent {@code publishDiagnostics}. */
  public void pushed(Child child, JsonNode params) {
    if (reviews.parser().takes(child, params)) {
      return;
    }
    String uri = params.path("uri").asText();
    if (params.path("diagnostics").isEmpty()
        && !params.hasNonNull("version")
        && child.takeClearing(uri)) {
      pushedElsewhere(child, uri, params.path("diagnostics"));
      return;
    }
    View view = remap.documents().view(uri).orElse(null);
    if (view == null) {
      pushedElsewhere(child, uri, params.path("diagnostics"));
      return;
    }
    FileReports file = files.get(view.host());
    Report report = file == null ? null : file.of(child, view.uri()).orElse(null);
    int version = child.versionOf(view.uri()).orElse(0);
    if (file == null || report == null || params.path("version").asInt(version) < version) {
      return;
    }
    if (child.adapter().diagnoses()) {
      // It shows only that something has changed, perhaps in another file.
      if (!report.isStale()) {
        report.markStale();
        pullAlarm.within(TYPING_PAUSE);
      }
    } else {
      report.takePush(params.path("diagnostics"), () -> heard(file));
    }
  }

  /** A child may have something new to say about any of its documents. */
  public void recheck(Responder responder) {
    reportsOf(responder).filter(Report::canPull).forEach(Report::markStale);
    pullAlarm.within(Duration.ZERO);
  }

  public void started(Child child) {
    reportsOf(child).forEach(Report::markStale);
    pullAlarm.within(Duration.ZERO);
  }

  /** What a child said goes with it, unless it only rests. */
  public void ended(Child child) {
    if (!child.isResting()) {
      for (FileReports file : files.values()) {
        file.all().stream().filter(report -> report.from().equals(child)).forEach(Report::clear);
        schedulePublish(file);
      }
      List.copyOf(elsewhere.keySet()).forEach(uri -> showElsewhere(child, uri, List.of()));
    }
    releaseWaiters();
  }

  /** Shows errors in a file that the editor has not opened, in place of those shown before. */
  public void showBroken(String uri, List<JsonNode> errors) {
    if (remap.documents().known(uri).filter(HostFile::isOpenInEditor).isEmpty()) {
      broken.compute(uri, (any, before) -> errors.isEmpty() ? null : errors);
      publishElsewhere(uri);
    }
  }

  public Map<String, List<JsonNode>> broken() {
    return Map.copyOf(broken);
  }

  /** Shows the errors of config files on their lines, in place of those shown before. */
  public void showOwn(List<ConfigProblem> problems) {
    if (problems.equals(ownProblems)) {
      return;
    }
    ownProblems = problems;
    Set<String> uris = new HashSet<>(own.keySet());
    own.clear();
    for (ConfigProblem problem : problems) {
      if (problem.file() != null) {
        own.computeIfAbsent(Uris.of(problem.file()), any -> new ArrayList<>())
            .add(DiagnosticMapper.present(problem));
      }
    }
    uris.addAll(own.keySet());
    for (String uri : uris) {
      remap
          .documents()
          .known(uri)
          .map(files::get)
          .ifPresentOrElse(this::schedulePublish, () -> publishElsewhere(uri));
    }
  }

  /**
   * Answers {@code textDocument/diagnostic} once every server has had its say on the latest text.
   */
  public void answer(Request request, Optional<HostFile> host) {
    FileReports file = host.map(files::get).orElse(null);
    if (file == null) {
      request.succeed(RawJson.of(fullReport(Json.array())));
      return;
    }
    waiters.add(new Waiter(request, file));
    recheckDependents();
    pullStale();
  }

  public void answerForWorkspace(Request request) {
    ArrayNode items = Json.array();
    publisher
        .shown()
        .forEach((uri, list) -> items.add(fullReport(list).put("uri", uri).putNull("version")));
    request.succeed(RawJson.of(Json.object("items", items)));
  }

  /**
   * A responder's diagnostics, as it wrote them, for those that the editor names. If the editor
   * names none, all that touch the span of the document.
   */
  public ArrayNode originals(Responder responder, View view, Span span, JsonNode named) {
    ArrayNode originals = Json.array();
    Report report =
        Optional.ofNullable(files.get(view.host()))
            .flatMap(file -> file.of(responder, view.uri()))
            .orElse(null);
    if (report == null) {
      return originals;
    }
    Set<Optional<Range>> ranges =
        named
            .valueStream()
            .map(each -> Range.parse(each.path("range")))
            .collect(Collectors.toSet());
    for (Report.Finding finding : report.findings()) {
      mapper
          .present(report, finding)
          .filter(
              shown ->
                  named.isEmpty()
                      ? finding.span().touches(span)
                      : ranges.contains(Range.parse(shown.path("range"))))
          .map(shown -> Range.of(finding.span(), view.text(), responder.encoding()).json())
          .ifPresent(range -> originals.add(Json.copyOf(finding.original()).set("range", range)));
    }
    return originals;
  }

  private Stream<Report> reportsOf(Responder responder) {
    return files.values().stream()
        .flatMap(file -> file.all().stream())
        .filter(report -> report.from().equals(responder));
  }

  private void pullStale() {
    List<FileReports> wanted =
        files.values().stream()
            .filter(
                file ->
                    file.host().isOpenInEditor()
                        || waiters.stream().anyMatch(waiter -> waiter.file.equals(file)))
            .toList();
    puller.pull(wanted);
    for (Waiter waiter : waiters) {
      for (Report report : waiter.file.all()) {
        if (report.isStale() && report.from().isResting()) {
          report.from().whenSettled(() -> {});
        }
      }
    }
    releaseWaiters();
  }

  private void pulled(FileReports file, Report report) {
    if (report.isStale()) {
      pullAlarm.within(POLL);
    }
    heard(file);
  }

  private void heard(FileReports file) {
    schedulePublish(file);
    releaseWaiters();
  }

  /** Other files may import one that was edited. */
  private void recheckDependents() {
    for (HostFile edited : editedPlainFiles) {
      for (Child child : children.childrenOf(edited.snapshot().views().get(0))) {
        boolean dependsOnOthers =
            child.offers(Capability.DIAGNOSTICS.with("interFileDependencies"), null).isPresent();
        if (dependsOnOthers || child.adapter().diagnoses()) {
          reportsOf(child)
              .filter(report -> !report.view().uri().equals(edited.uri()))
              .forEach(Report::markStale);
          pullAlarm.within(Duration.ZERO);
        }
      }
    }
    editedPlainFiles.clear();
  }

  private void releaseWaiters() {
    waiters.removeIf(waiter -> waiter.request.isDone());
    for (Waiter waiter : List.copyOf(waiters)) {
      remap.disk().map(waiter.request::attempt, () -> stepFor(waiter));
    }
    waiters.removeIf(waiter -> waiter.request.isDone());
  }

  /** What is to be done about a request for diagnostics: answer it, or look again soon. */
  private Runnable stepFor(Waiter waiter) {
    HostFile host = waiter.file.host();
    if (host.isClosed()) {
      return () -> waiter.succeed(fullReport(Json.array()));
    }
    if (!waiter.hasWaitedEnough()) {
      return () -> pullAlarm.within(POLL);
    }
    if (waiter.wantsCoverage()) {
      JsonNode awaited =
          withOwn(mapper.present(waiter.file.dependable(), Report::awaitedFindings), host);
      return () -> {
        waiter.succeed(
            CheckCoverage.addTo(fullReport(awaited), waiter.file, remap.editor().encoding()));
        waiter.file.dependable().forEach(Report::blameIfLate);
      };
    }
    JsonNode list = listOf(waiter.file);
    return () -> {
      if (host.isOpenInEditor()) {
        publisher.answering(host.uri(), host.version(), list);
      }
      waiter.succeed(fullReport(list));
    };
  }

  private void schedulePublish(FileReports file) {
    toPublish.add(file);
    publishAlarm.within(GATHERING);
  }

  private void publishDue() {
    toPublish.forEach(file -> remap.disk().map(loop, () -> publishing(file)));
    toPublish.clear();
  }

  private Runnable publishing(FileReports file) {
    HostFile host = file.host();
    if (!host.isOpenInEditor() || host.isClosed()) {
      return () -> {};
    }
    JsonNode list = listOf(file);
    return () -> {
      // The first word on a file should not be "nothing" while a server is still at work.
      if (!list.isEmpty()
          || publisher.showsAny(host.uri())
          || file.all().stream().allMatch(Report::isSettled)) {
        publisher.publish(host.uri(), host.version(), list);
      }
    };
  }

  private ArrayNode listOf(FileReports file) {
    return withOwn(mapper.present(file.all(), Report::findings), file.host())
        .addAll(mapper.presentSkipped(file.host()));
  }

  private ArrayNode withOwn(ArrayNode list, HostFile host) {
    own.forEach(
        (uri, errors) -> list.addAll(Uris.key(uri).equals(host.path()) ? errors : List.of()));
    return list;
  }

  /**
   * A server of a whole project reports on files that are not open. A snippet gives it no cause.
   */
  private void pushedElsewhere(Child child, String uri, JsonNode diagnostics) {
    if (!Documents.isVirtual(uri) && (child.hasPlainFile() || diagnostics.isEmpty())) {
      remap
          .disk()
          .map(
              loop,
              () -> {
                // The editor may have opened the file while it was being read.
                Optional<List<JsonNode>> shown =
                    remap
                        .now(child, Feature.DIAGNOSTICS)
                        .in(uri)
                        .filter(file -> file.view().isEmpty() || diagnostics.isEmpty())
                        .map(file -> mapper.presentElsewhere(child, file, diagnostics));
                return () -> shown.ifPresent(list -> showElsewhere(child, uri, list));
              });
    }
  }

  private void showElsewhere(Child source, String uri, List<JsonNode> diagnostics) {
    Map<Child, List<JsonNode>> bySource =
        elsewhere.computeIfAbsent(uri, any -> new LinkedHashMap<>());
    bySource.put(source, diagnostics);
    bySource.values().removeIf(List::isEmpty);
    if (bySource.isEmpty()) {
      elsewhere.remove(uri);
    }
    publishElsewhere(uri);
  }

  private void publishElsewhere(String uri) {
    ArrayNode list =
        Json.array()
            .addAll(own.getOrDefault(uri, List.of()))
            .addAll(broken.getOrDefault(uri, List.of()));
    elsewhere.getOrDefault(uri, Map.of()).values().forEach(list::addAll);
    if (list.isEmpty()) {
      publisher.withdraw(uri);
    } else {
      publisher.publish(uri, OptionalInt.empty(), list);
    }
  }

  private static ObjectNode fullReport(JsonNode items) {
    return Json.object().put("kind", "full").set("items", items);
  }
}
