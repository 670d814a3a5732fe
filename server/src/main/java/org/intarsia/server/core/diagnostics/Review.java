package org.intarsia.server.core.diagnostics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.examples.FailureMarks;
import org.intarsia.parsers.examples.ParseVerdict;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.scope.ExampleNotes;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.Children;
import org.intarsia.server.core.children.Responder;
import org.intarsia.server.core.diagnostics.Report.Finding;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.evidence.Investigator;
import org.intarsia.server.core.evidence.Suspect;
import org.intarsia.server.core.evidence.Weight;

/**
 * Decides the severity of one server's findings in the examples of one document. It asks three
 * things in order: whether the block parses, whether it misuses something real, and whether it is
 * meant to fail.
 */
final class Review implements Cancellable {
  /** The parts of a session that reviews use. */
  record Context(
      Loop loop,
      Editor editor,
      Documents documents,
      Children children,
      ChildParser parser,
      Investigator investigator,
      Function<Responder, DiagnosticFilter> filters) {}

  private static final Pattern BARE_CALL =
      Pattern.compile("[\\w.$]++\\(\\);?[ \\t]*+(?:(?://|#).*+)?");

  private final Context context;
  private final FileReports file;
  private final Responder from;
  private final DiagnosticFilter filter;
  private final List<Finding> findings;
  private final Consumer<List<Finding>> callback;
  private final Map<RegionNode, Tokens> tokens = new HashMap<>();
  private View view;
  private boolean isCancelled;

  Review(
      Context context,
      FileReports file,
      Report report,
      List<Finding> findings,
      Consumer<List<Finding>> callback) {
    this.context = context;
    this.file = file;
    this.from = report.from();
    this.view = report.view();
    this.filter = context.filters.apply(from);
    this.findings = findings;
    this.callback = callback;
  }

  /**
   * Calls back at once if there is nothing to find out, and never if the document changes first.
   */
  void start() {
    List<Finding> inExamples = findings.stream().filter(this::isShownInExample).toList();
    inExamples.stream()
        .filter(this::isSyntaxError)
        .collect(
            Collectors.groupingBy(
                each -> partOf(each).node(), LinkedHashMap::new, Collectors.toList()))
        .forEach(this::seekReading);
    Set<String> unknown =
        inExamples.stream()
            .filter(each -> kindOf(each).equals("name"))
            .map(each -> each.span().in(view.text().content()))
            .collect(Collectors.toCollection(HashSet::new));
    unknown.removeAll(view.host().notes().impliedImports(view.language()).keySet());
    if (inExamples.isEmpty()) {
      finish(Map.of());
    } else if (unknown.isEmpty()) {
      file.readings().whenSettled(this::weigh);
    } else {
      context.investigator.findImports(
          from,
          view,
          unknown,
          statements -> {
            statements.forEach(
                (name, statement) -> view.host().notes().imply(view.language(), name, statement));
            file.readings().whenSettled(this::weigh);
          });
    }
  }

  @Override
  public void cancel() {
    isCancelled = true;
  }

  private void seekReading(RegionNode block, List<Finding> errors) {
    Span part = partOf(errors.get(0)).span();
    int[] starts =
        errors.stream().mapToInt(each -> part.clamp(each.span().start())).sorted().toArray();
    file.readings()
        .seek(
            view,
            block,
            starts[0] - part.start(),
            IntStream.of(starts).map(view.text()::lineAt).distinct().count());
  }

  private void weigh() {
    if (!isCurrent()) {
      return;
    }
    List<Suspect> suspects =
        findings.stream()
            .filter(
                each ->
                    isShownInExample(each)
                        && verdictOn(each).filter(ParseVerdict.Kind::hasSyntaxError).isEmpty())
            .map(this::suspectOf)
            .filter(each -> !each.kind().isEmpty() && !each.kind().equals("name"))
            .distinct()
            .toList();
    Optional<Child> child =
        context.children.childrenOf(view).stream().filter(from::equals).findAny();
    if (suspects.isEmpty() || child.isEmpty()) {
      finish(Map.of());
    } else {
      context.investigator.weigh(
          child.get(),
          view,
          suspects,
          weights -> {
            if (isCurrent()) {
              finish(weights);
            }
          });
    }
  }

  /** Following the host cancels the review of a text that has changed. */
  private boolean isCurrent() {
    file.follow();
    view = view.latest().orElse(view);
    return !isCancelled;
  }

  private void finish(Map<Suspect, Weight> weights) {
    callback.accept(
        findings.stream()
            .map(
                each ->
                    each.weighed(view.isFile() ? OptionalInt.empty() : severityOf(each, weights)))
            .toList());
  }

  /** With none, the server's own severity and the lists of the config decide. */
  private OptionalInt severityOf(Finding finding, Map<Suspect, Weight> weights) {
    RegionNode node = partOf(finding).node();
    if (node.region().isMeantToFail(finding.original().path("code").asText())) {
      return OptionalInt.of(DiagnosticFilter.HINT);
    }
    if (!isShownInExample(finding)) {
      return node.region().role().equals(Region.GUESSED)
          ? OptionalInt.of(
              finding.original().path("severity").asInt(1) == 1
                  ? Weight.WARNING.severity()
                  : DiagnosticFilter.HINT)
          : OptionalInt.empty();
    }
    OptionalInt severity;
    if (filter.isFromParser(finding.original(), siteOf(finding))) {
      severity =
          switch (verdictOn(finding).orElse(ParseVerdict.Kind.BROKEN)) {
            // Another block has misled this server, or another server has a stricter parser.
            case PARSES -> OptionalInt.of(DiagnosticFilter.HINT);
            case DOUBTFUL ->
                filter.asksForEvidence()
                    ? OptionalInt.of(Weight.WARNING.severity())
                    : OptionalInt.empty();
            case BROKEN, SKIPPED -> OptionalInt.empty();
          };
    } else if (kindOf(finding).equals("name") && isInWholeNotebook(finding)) {
      severity = OptionalInt.empty();
    } else {
      Weight weight = weights.get(suspectOf(finding));
      severity =
          weight != null && !leavesOutArguments(finding)
              ? OptionalInt.of(weight.severity())
              : filter.withoutEvidence(finding.original(), siteOf(finding));
    }
    boolean isMarked =
        severity.orElse(1) < DiagnosticFilter.HINT
            && new FailureMarks(tokensOf(node)).covers(offsetInRegion(finding));
    return isMarked ? OptionalInt.of(DiagnosticFilter.HINT) : severity;
  }

  /** A notebook is all of a program, so a name that it never defines is evidence. */
  private boolean isInWholeNotebook(Finding finding) {
    RegionNode node = partOf(finding).node();
    Profile profile = Languages.profile(view.language());
    return node.region().isExample()
        && node.region().role().equals(Region.CELL)
        && verdictOn(finding).filter(ParseVerdict.Kind::hasSyntaxError).isEmpty()
        && node.parent().orElseThrow().children().stream()
            .map(RegionNode::region)
            // The language of a magic that is not known may be the kernel's after all.
            .allMatch(
                cell ->
                    Languages.builtIn().isKnown(cell.language())
                        && !profile.bringsUnlistedNames(cell.text()));
  }

  /** Dots among the arguments of a call may stand for any number of them. */
  private boolean leavesOutArguments(Finding finding) {
    if (!kindOf(finding).equals("call")) {
      return false;
    }
    Tokens code = tokensOf(partOf(finding).node());
    int at = code.indexAt(offsetInRegion(finding));
    int head = at;
    // The arguments follow the name that the finding starts with, unless it is about one of them.
    while (head < code.size()
        && !code.get(head).isAny("(", "=", ":", "}", ")")
        && (head == at || !code.get(head).startsLine() || code.get(head).isAny(".", "?."))) {
      head = code.after(head);
    }
    boolean isNamed = code.get(at + 1).isAny("=", ":", ",", "}");
    return code.get(at).is("...")
        || onlyNames(code.source(), offsetInRegion(finding))
        || (!isNamed
            && (hasGap(code, code.get(at).is(")") ? code.partner(at) : code.parent(at))
                || IntStream.iterate(
                        head,
                        i -> code.get(i).isAny("(", ".", "?.") || code.get(i - 1).isAny(".", "?."),
                        code::after)
                    .anyMatch(i -> hasGap(code, i))));
  }

  /** Whether a list in round brackets has dots or a comment among its own items. */
  private static boolean hasGap(Tokens code, int open) {
    return (code.get(open).is("(")
        && IntStream.range(open, code.after(open))
            .anyMatch(
                i ->
                    code.get(i).isAny("...", "…", "..")
                        || (i < code.partner(open)
                            && code.source()
                                    .substring(code.get(i).end(), code.get(i + 1).start())
                                    .strip()
                                    .length()
                                > 0)));
  }

  /** Docs list functions as calls with no arguments. */
  private static boolean onlyNames(String code, int offset) {
    int start = Lines.start(code, offset);
    IntPredicate isBare =
        at ->
            at >= 0
                && BARE_CALL
                    .matcher(code)
                    .region(Lines.start(code, at), Lines.end(code, at))
                    .matches();
    return isBare.test(start)
        && (isBare.test(start - 1)
            || isBare.test(Lines.next(code, offset))
            || code.strip().lines().count() == 1);
  }

  private boolean isShownInExample(Finding finding) {
    RegionNode node = partOf(finding).node();
    boolean isShown =
        !view.isFile()
            && ExampleNotes.isExample(node)
            && filter.isOpenToReview(finding.original(), node, siteOf(finding))
            && view.document().toHostOrRegionEnd(finding.span(), Feature.DIAGNOSTICS).isPresent();
    return isShown || isErrorAtStandIn(finding);
  }

  /** It has no place in the host, but the block must not pass for one that parses. */
  private boolean isErrorAtStandIn(Finding finding) {
    VirtualDocument.Part part = partOf(finding);
    return !view.isFile()
        && part.own()
        && part.span().contains(finding.span())
        && ExampleNotes.isExample(part.node())
        && part.node().region().placeholders().isEmpty()
        && filter.isFromParser(finding.original(), siteOf(finding));
  }

  /** Any error of a server whose parser is not known may be a syntax error. */
  private boolean isSyntaxError(Finding finding) {
    return filter.knowsItsParser()
        ? filter.isFromParser(finding.original(), siteOf(finding))
        : from.mayPushDiagnostics() && finding.original().path("severity").asInt(1) == 1;
  }

  /** A block has none until some server finds a syntax error in it. */
  private Optional<ParseVerdict.Kind> verdictOn(Finding finding) {
    return view.host()
        .notes()
        .verdictOn(ExampleNotes.Code.of(partOf(finding).node().region()))
        .map(ParseVerdict::kind);
  }

  private Suspect suspectOf(Finding finding) {
    return new Suspect(kindOf(finding), finding.original().path("code"), finding.span());
  }

  private String kindOf(Finding finding) {
    return filter.kindOf(finding.original(), siteOf(finding));
  }

  private VirtualDocument.Part partOf(Finding finding) {
    return view.document().partAt(finding.span());
  }

  private DiagnosticList.Site siteOf(Finding finding) {
    return new DiagnosticList.Site(view.text().content(), finding.span().start());
  }

  private Tokens tokensOf(RegionNode node) {
    return tokens.computeIfAbsent(
        node, any -> Languages.profile(view.language()).tokens(node.region().text()));
  }

  private int offsetInRegion(Finding finding) {
    VirtualDocument.Part part = partOf(finding);
    Span local =
        new Span(part.span().clamp(finding.span().start()), part.span().clamp(finding.span().end()))
            .shifted(-part.span().start());
    return part.map().toSource(local, Feature.NAVIGATION).map(Span::start).orElse(0);
  }
}
