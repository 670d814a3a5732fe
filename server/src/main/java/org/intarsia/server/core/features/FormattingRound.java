package org.intarsia.server.core.features;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.meaning.OptOuts;
import org.intarsia.server.config.project.ProjectFormatter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.features.FormatOutcome.Note;
import org.jspecify.annotations.Nullable;

/** Asks the formatters about the regions at one depth of a text. */
final class FormattingRound {
  /** What all rounds of a request have in common. */
  record Context(
      Request request,
      Snapshot snapshot,
      Children children,
      Editor editor,
      FormatterChoice choice) {}

  private static final Note FRAGMENT = new Note(0, "It is not whole code.", false);

  private final Context context;
  private final HostFile host;
  private final Text text;
  private final RegionNode root;
  private final Span selection;
  private final List<FormatOutcome> outcomes = new ArrayList<>();
  private Runnable done = () -> {};

  /** One is the round itself, while it still starts others. */
  private int awaited = 1;

  FormattingRound(Context context, Text text, RegionNode root, Span selection) {
    this.context = context;
    this.host = context.snapshot.host();
    this.text = text;
    this.root = root;
    this.selection = selection;
  }

  void start(int depth, Consumer<List<FormatOutcome>> callback) {
    done = () -> callback.accept(outcomes);
    Map<ProjectFormatter, List<RegionNode>> fromFile = new LinkedHashMap<>();
    for (RegionNode node : nodesAt(depth)) {
      FormatterChoice.Choice choice = context.choice.of(node);
      if (choice instanceof FormatterChoice.Servers servers && servers.candidates().isEmpty()) {
        continue;
      }
      VirtualDocument document = documentOf(node);
      if (choice instanceof FormatterChoice.NeedsTrust needs) {
        tell(
            needs.formatter(),
            "the project is not trusted. If you trust its authors, run `intarsia trust` there");
      } else if (choice instanceof FormatterChoice.FromFile whole) {
        // Its own parser decides what is whole code, as when the project runs it.
        fromFile.computeIfAbsent(whole.formatter(), any -> new ArrayList<>()).add(node);
      } else if (depth > 0 && host.planner().isUnfinished(node)) {
        outcomes.add(FormatOutcome.leftAlone(document, FRAGMENT));
      } else if (choice instanceof FormatterChoice.Servers servers) {
        awaited++;
        formatterOf(document, partOf(document), this::take).start(servers.candidates());
      } else if (choice instanceof FormatterChoice.Alone alone) {
        formatAlone(alone.formatter(), document);
      }
    }
    fromFile.forEach(this::formatFromFile);
    countDown();
  }

  private List<RegionNode> nodesAt(int depth) {
    OptOuts optOuts = new OptOuts();
    return depth == 0
        ? List.of(root)
        : root.descendants().stream()
            .filter(node -> node.depth() == depth && node.region().allows(Feature.FORMATTING))
            .filter(node -> node.hostSpan().overlaps(selection) && !optOuts.covers(node))
            .toList();
  }

  /** These formatters change tokens, so half of a block's edits could not stand alone. */
  private void formatAlone(ProjectFormatter formatter, VirtualDocument document) {
    Span part = document.isFile() ? partOf(document) : null;
    if (part == null || formatter.formatsRanges()) {
      formatWith(
          formatter,
          formatterOf(document, part, this::take),
          edits ->
              FormatOutcome.guarded(document, edits, formatter.spec(), formatter.tool().title()));
    }
  }

  private void formatFromFile(ProjectFormatter formatter, List<RegionNode> nodes) {
    VirtualDocument file = documentOf(root);
    Consumer<FormatOutcome> split =
        outcome -> {
          if (!outcome.edits().isEmpty()) {
            String output = Edit.apply(text.content(), Edit.inOrder(outcome.edits()));
            RegionNode formatted = host.parse(output);
            nodes.forEach(node -> outcomes.add(takenFrom(formatted, node, formatter)));
          }
          take(new FormatOutcome(file, List.of(), outcome.error(), outcome.note()));
        };
    formatWith(
        formatter,
        formatterOf(file, null, split),
        edits -> new FormatOutcome(file, edits, null, null));
  }

  /** A formatter never reorders blocks, so a region is known by its place among its like. */
  private FormatOutcome takenFrom(
      RegionNode formatted, RegionNode node, ProjectFormatter formatter) {
    VirtualDocument document = documentOf(node);
    List<RegionNode> before = alike(node, root);
    List<RegionNode> after = alike(node, formatted);
    if (before.size() != after.size()) {
      return FormatOutcome.leftAlone(
          document,
          new Note(0, formatter.tool().title() + " finds other blocks in the file.", true));
    }
    RegionNode twin = after.get(before.indexOf(node));
    // The formatter may have pulled a template up to its quotes, which are no part of the region.
    if (!twin.region().allows(Feature.FORMATTING)) {
      return FormatOutcome.none(document);
    }
    String output = documentOf(twin).text().content();
    return FormatOutcome.guarded(
        document,
        List.of(new Edit(0, document.text().length(), output)),
        formatter.spec(),
        formatter.tool().title());
  }

  private static List<RegionNode> alike(RegionNode node, RegionNode tree) {
    return tree.descendants().stream()
        .filter(each -> each.depth() == node.depth())
        .filter(each -> each.region().language().equals(node.region().language()))
        .toList();
  }

  /** The task has to end by giving one outcome to {@link #take}. */
  private void formatWith(
      ProjectFormatter formatter, RegionFormatter task, Function<List<Edit>, FormatOutcome> judge) {
    Child child = context.children.trustedChild(formatter.spec(), formatter.root());
    awaited++;
    child.whenSettled(
        context.request,
        () -> {
          if (child.isMissing()) {
            String advice = " is not installed. Install it among the project's packages";
            tell(formatter, formatter.tool().npmPackage() + advice);
            countDown();
          } else {
            task.startWith(child, judge);
          }
        });
  }

  private void tell(ProjectFormatter formatter, String obstacle) {
    String message =
        "%s chooses %s, so code in its languages is not formatted while %s."
            .formatted(formatter.config(), formatter.tool().title(), obstacle);
    context.editor.showOnce(message, Editor.Severity.WARNING, message);
  }

  private VirtualDocument documentOf(RegionNode node) {
    return node.depth() == 0 ? VirtualDocument.ofFile(root, text) : host.planner().alone(node);
  }

  /** The selection in a document, or nothing if it takes in all of it. */
  private @Nullable Span partOf(VirtualDocument document) {
    return selection.contains(document.first().hostSpan())
        ? null
        : document.toVirtual(selection, Feature.FORMATTING).orElse(Span.at(0));
  }

  private RegionFormatter formatterOf(
      VirtualDocument document, @Nullable Span part, Consumer<FormatOutcome> callback) {
    return new RegionFormatter(context, document, part, callback);
  }

  private void take(FormatOutcome outcome) {
    outcomes.add(outcome);
    countDown();
  }

  private void countDown() {
    if (--awaited == 0) {
      done.run();
    }
  }
}
