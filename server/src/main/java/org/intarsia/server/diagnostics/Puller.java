package org.intarsia.server.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.intarsia.server.children.Responder;

/**
 * Asks for stale reports a few at a time, the latest change first. Most servers work through their
 * requests in order, so a hover must not find those for hundreds of blocks ahead of it.
 */
final class Puller {
  private static final int AT_ONCE = 4;

  private record Due(FileReports file, Report report) {}

  private final BiConsumer<FileReports, Report> done;
  private final List<Report> backlog = new ArrayList<>();

  Puller(BiConsumer<FileReports, Report> done) {
    this.done = done;
  }

  boolean hasBacklog() {
    return !backlog.isEmpty();
  }

  void pull(List<FileReports> files) {
    Map<Responder, Integer> underWay = new HashMap<>();
    List<Due> due = new ArrayList<>();
    for (FileReports file : files) {
      for (Report report : file.all()) {
        if (report.isBeingPulled()) {
          underWay.merge(report.from(), 1, Integer::sum);
        } else if (report.isStale()
            && report.from().availability() == Responder.Availability.READY
            && report.canPull()) {
          due.add(new Due(file, report));
        }
      }
    }
    due.sort(Comparator.comparingLong((Due each) -> each.report.staleSince()).reversed());
    backlog.clear();
    for (Due each : due) {
      if (underWay.merge(each.report.from(), 1, Integer::sum) <= AT_ONCE) {
        each.report.pull(each.file::follow, () -> pulled(each));
      } else {
        backlog.add(each.report);
      }
    }
  }

  /** With a server that hangs, the rest would only wait out the time limit in turn. */
  private void pulled(Due due) {
    if (due.report.wentUnanswered() && !due.report.isStale()) {
      backlog.stream()
          .filter(other -> other.from().equals(due.report.from()) && other.isStale())
          .forEach(other -> other.failLike(due.report));
    }
    done.accept(due.file, due.report);
  }
}
