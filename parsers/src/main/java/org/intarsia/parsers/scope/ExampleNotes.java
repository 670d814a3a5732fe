package org.intarsia.parsers.scope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.examples.ParseVerdict;
import org.intarsia.parsers.language.Framing;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/**
 * What servers have found out about the examples of one file: the verdict on each block that did
 * not parse, and the imports that the page leaves to its reader. The file's {@link DocumentPlanner}
 * shapes its documents by them.
 */
public final class ExampleNotes {
  /** More than any page has. Old texts are forgotten beyond it. */
  private static final int MOST_VERDICTS = 4096;

  /** A block, by what its verdict depends on. The text has its region's placeholders put in. */
  public record Code(String language, String text, String excuse) {
    public static Code of(Region region) {
      return new Code(
          region.language(),
          region.placeholders().isEmpty()
              ? region.text()
              : Edit.apply(region.text(), region.placeholders()),
          region.excuse());
    }
  }

  private final Map<Code, ParseVerdict> verdicts = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, Map<String, String>> imports = new HashMap<>();
  private int version;

  /** Whether a region is written for a reader, so that it may be a fragment or leave things out. */
  public static boolean isExample(RegionNode node) {
    Region region = node.region();
    return !region.isCheckedInFull()
        && (region.isExample()
            || node.parent()
                .filter(
                    parent ->
                        !parent.region().isCheckedInFull()
                            && (Languages.profile(parent.region().language())
                                    .has(Profile.Trait.PROSE)
                                || isExample(parent)))
                .isPresent());
  }

  public synchronized Optional<ParseVerdict> verdictOn(Code code) {
    return verdicts.isEmpty() ? Optional.empty() : Optional.ofNullable(verdicts.get(code));
  }

  /** Why a region is not checked, if it is skipped. */
  public Optional<String> reasonToSkip(RegionNode node) {
    return verdictOn(Code.of(node.region()))
        .filter(each -> each.kind() == ParseVerdict.Kind.SKIPPED && isExample(node))
        .map(ParseVerdict::reason);
  }

  public synchronized void note(Code code, ParseVerdict found) {
    ParseVerdict verdict =
        found.kind().hasSyntaxError() && !code.excuse.isEmpty()
            ? new ParseVerdict(ParseVerdict.Kind.SKIPPED, Framing.AS_WRITTEN, code.excuse)
            : found;
    verdicts.put(code, verdict);
    if (verdicts.size() > MOST_VERDICTS) {
      verdicts.remove(verdicts.keySet().iterator().next());
    }
    Profile profile = Languages.profile(code.language);
    boolean standsAlone =
        verdict.kind() == ParseVerdict.Kind.SKIPPED
            || (verdict.kind().hasSyntaxError() && profile.has(Profile.Trait.STOPS_AT_FIRST_ERROR));
    if (standsAlone || !verdict.framing().equals(profile.scan(code.text).framing())) {
      version++;
    }
  }

  /** Has the examples of a language start with a statement that brings in a name. */
  public synchronized void imply(String language, String name, String statement) {
    if (imports.computeIfAbsent(language, any -> new TreeMap<>()).putIfAbsent(name, statement)
        == null) {
      version++;
    }
  }

  /** The statement for each name. */
  public synchronized Map<String, String> impliedImports(String language) {
    return new TreeMap<>(imports.getOrDefault(language, Map.of()));
  }

  /** Changes whenever the documents have to. */
  public synchronized int version() {
    return version;
  }
}
