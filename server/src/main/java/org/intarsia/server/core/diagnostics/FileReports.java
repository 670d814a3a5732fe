package org.intarsia.server.core.diagnostics;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.documents.View;
import org.jspecify.annotations.Nullable;

/** The reports on one host file: one for each pair of a document and a responder. */
final class FileReports {
  private record Key(Responder responder, String uri) {}

  private final HostFile host;
  private final Review.Context context;
  private final Readings readings;
  private Map<Key, Report> reports = new LinkedHashMap<>();
  private List<Report> listed = List.of();
  private @Nullable Snapshot followed;

  FileReports(HostFile host, Review.Context context) {
    this.host = host;
    this.context = context;
    this.readings = new Readings(host, context);
  }

  Readings readings() {
    return readings;
  }

  /** A review that is not yet started. */
  Review review(
      Report report, List<Report.Finding> findings, Consumer<List<Report.Finding>> callback) {
    return new Review(context, this, report, findings, callback);
  }

  HostFile host() {
    return host;
  }

  /** As of the host's latest text. This is put off until it is needed, to keep keystrokes cheap. */
  Collection<Report> all() {
    follow();
    return listed;
  }

  /** Those whose end can be waited for. */
  List<Report> dependable() {
    return all().stream().filter(Report::hasKnownEnd).toList();
  }

  Optional<Report> of(Responder responder, String uri) {
    follow();
    return Optional.ofNullable(reports.get(new Key(responder, uri)));
  }

  /** Whether a report's document is still there. */
  boolean holds(Report report) {
    return !host.isClosed() && of(report.from(), report.view().uri()).equals(Optional.of(report));
  }

  void follow() {
    if (host.snapshot().equals(followed)) {
      return;
    }
    followed = host.snapshot();
    Map<Key, Report> former = reports;
    reports = new LinkedHashMap<>();
    for (View view : host.snapshot().views()) {
      for (Responder responder : context.children().serving(view)) {
        Key key = new Key(responder, view.uri());
        if (!responder.spec().disabledFeatures().contains(Capability.DIAGNOSTICS.feature())) {
          Report report = requireNonNullElse(former.remove(key), new Report(this, responder, view));
          report.moveTo(view);
          reports.put(key, report);
        }
      }
    }
    listed = List.copyOf(reports.values());
    former.values().forEach(Report::cancelPull);
  }

  void close() {
    reports.values().forEach(Report::cancelPull);
  }
}
