package org.intarsia.server.core.diagnostics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.intarsia.server.core.children.Responder;

/**
 * Asks for stale reports a few at a time, the latest change first. Most servers work through their
 * requests in order, so a hover must not find those for hundreds of blocks ahead of it.
 */
final class DiagnosticPuller {
  private static final int AT_ONCE = 4;

  private record Due(FileReports file, Report report) {}

  private final BiConsumer<FileReports, Report> done;
  private final Map<Responder, PullQueue> queues = new HashMap<>();

  DiagnosticPuller(BiConsumer<FileReports, Report> done) {
    this.done = done;
  }

  /** Looks through all reports. Each answer then brings on the next without another look. */
  void pull(List<FileReports> files) {
    queues.clear();
    List<Due> due = new ArrayList<>();
    for (FileReports file : files) {
      for (Report report : file.all()) {
        if (report.isBeingPulled()) {
          queueOf(report).underWay.add(report);
        } else if (isDue(report)) {
          due.add(new Due(file, report));
        }
      }
    }
    due.sort(Comparator.comparingLong((Due each) -> each.report.staleSince()).reversed());
    due.forEach(each -> queueOf(each.report).waiting.add(each));
    List.copyOf(queues.values()).forEach(PullQueue::fill);
  }

  private static boolean isDue(Report report) {
    return report.isStale()
        && !report.isBeingPulled()
        && report.from().availability() == Responder.Availability.READY
        && report.canPull();
  }

  private PullQueue queueOf(Report report) {
    return queues.computeIfAbsent(report.from(), any -> new PullQueue());
  }

  /** With a server that hangs, the rest would only wait out the time limit in turn. */
  private void pulled(Due due) {
    PullQueue queue = queueOf(due.report);
    if (due.report.wentUnanswered() && !due.report.isStale()) {
      queue.waiting.stream()
          .map(Due::report)
          .filter(Report::isStale)
          .forEach(other -> other.failLike(due.report));
    }
    queue.fill();
    done.accept(due.file, due.report);
  }

  /** The reports of one responder. */
  private final class PullQueue {
    private final List<Report> underWay = new ArrayList<>();
    private final Deque<Due> waiting = new ArrayDeque<>();
    private boolean isFilling;

    void fill() {
      // An answer can come before its question returns.
      if (isFilling) {
        return;
      }
      isFilling = true;
      while (hasRoom() && !waiting.isEmpty()) {
        Due next = waiting.remove();
        if (next.file.holds(next.report) && isDue(next.report)) {
          underWay.add(next.report);
          next.report.pull(() -> pulled(next));
        }
      }
      isFilling = false;
    }

    private boolean hasRoom() {
      underWay.removeIf(report -> !report.isBeingPulled());
      return underWay.size() < AT_ONCE;
    }
  }
}
