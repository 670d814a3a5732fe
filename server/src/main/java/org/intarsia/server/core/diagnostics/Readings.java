package org.intarsia.server.core.diagnostics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.examples.ParseVerdict;
import org.intarsia.parsers.examples.ReadingSearch;
import org.intarsia.parsers.examples.Sketches;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.scope.ExampleNotes.Code;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;

/**
 * Finds a reading for each example of one file that does not parse as it is written, and then has
 * the file's documents made anew, once for all of them. It belongs to the session's loop.
 */
final class Readings {
  private final HostFile host;
  private final Review.Context context;
  private final Set<Code> sought = new HashSet<>();
  private final List<Runnable> waiting = new ArrayList<>();

  Readings(HostFile host, Review.Context context) {
    this.host = host;
    this.context = context;
  }

  /**
   * Starts a search, unless the block has a verdict or is about to. The offset is that of a syntax
   * error in its part.
   */
  void seek(View view, RegionNode block, int errorAt, long faultyLines) {
    Code code = Code.of(block.region());
    if (host.notes().verdictOn(code).isEmpty() && sought.add(code)) {
      Profile profile = Languages.profile(code.language());
      Optional<ParseVerdict> otherText = Sketches.ofFaultyLines(code.text(), faultyLines);
      // With readings to try, many errors may only mean that it is a fragment.
      if (otherText.isPresent() && profile.fragments().isEmpty()) {
        host.notes().note(code, otherText.get());
        sought.remove(code);
        return;
      }
      int written = profile.scan(code.text()).framing().toWritten(errorAt);
      ask(
          context.children().childrenOf(view),
          view,
          code,
          new ReadingSearch(profile, code.text()),
          written);
    }
  }

  /** Runs a task once no search is under way, and the documents follow the verdicts. */
  void whenSettled(Runnable task) {
    waiting.add(task);
    settle();
  }

  /**
   * The first child that runs decides, so that the verdict does not depend on who has answered
   * first.
   */
  private void ask(
      List<Child> candidates, View view, Code code, ReadingSearch search, int errorAt) {
    if (candidates.isEmpty()) {
      search.giveUp(errorAt);
      end(code, search);
      return;
    }
    Child child = candidates.get(0);
    if (context.filters().apply(child).asksForEvidence()) {
      search.demandRepair();
    }
    if (!search.needsParser()) {
      ask(List.of(), view, code, search, errorAt);
      return;
    }
    child.whenSettled(
        () -> {
          if (child.availability() == Responder.Availability.READY
              && context.filters().apply(child).knowsItsParser()) {
            step(child, view, code, search, errorAt);
          } else {
            ask(candidates.subList(1, candidates.size()), view, code, search, errorAt);
          }
        });
  }

  private void step(Child child, View view, Code code, ReadingSearch search, int errorAt) {
    context
        .parser()
        .parse(
            child,
            view,
            search.texts(),
            errors -> {
              if (errors.isEmpty()) {
                search.giveUp(errorAt);
              } else {
                search.take(errors);
              }
              if (search.verdict().isEmpty() && !host.isClosed()) {
                step(child, view, code, search, errorAt);
              } else {
                end(code, search);
              }
            });
  }

  private void end(Code code, ReadingSearch search) {
    search.verdict().ifPresent(verdict -> host.notes().note(code, verdict));
    sought.remove(code);
    settle();
  }

  private void settle() {
    if (!sought.isEmpty() || waiting.isEmpty()) {
      return;
    }
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    if (host.needsReplan()) {
      // On a timer, since the caller may be in the middle of going through the documents.
      context.loop().after(Duration.ZERO, () -> replan(due));
    } else {
      due.forEach(Runnable::run);
    }
  }

  private void replan(List<Runnable> due) {
    context
        .editor()
        .whenAnswered(
            () -> {
              context.documents().replan(host);
              due.forEach(context.loop()::execute);
            });
  }
}
