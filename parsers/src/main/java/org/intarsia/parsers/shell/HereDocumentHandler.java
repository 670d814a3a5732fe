package org.intarsia.parsers.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.ShellScript;
import org.intarsia.parsers.language.ShellScript.HereDocument;
import org.intarsia.parsers.lexing.Skip;

/** Finds the here-documents whose delimiter names a language, as {@code <<SQL} does. */
public final class HereDocumentHandler implements RegionHandler {
  /** As in {@code EOSQL}, {@code END_JSON} and {@code PY_EOF}. */
  private static final Pattern DECORATION =
      Pattern.compile("(?i)^(?:eof|end|eo)[_-]?|[_-]?(?:eof|end)$");

  @Override
  public Set<String> languages() {
    return Set.of("shellscript");
  }

  @Override
  public List<Region> regions(Host host) {
    if (!host.text().contains("<<")) {
      return List.of();
    }
    List<Region> regions = new ArrayList<>();
    for (HereDocument document : ShellScript.read(host.text()).hereDocuments()) {
      String label = DECORATION.matcher(document.delimiter()).replaceAll("");
      // A single letter, as in EOM, and the word CMD are not meant as languages.
      if (label.length() > 1 && !label.equalsIgnoreCase("cmd")) {
        host.knownLanguage(label)
            .ifPresent(language -> regions.add(region(host.text(), document, language).build()));
      }
    }
    return regions;
  }

  /** Makes a region of one here-document, with a hole for each expansion. */
  public static Region.Builder region(String text, HereDocument document, String language) {
    Span body = document.body();
    Excerpt excerpt = new Excerpt(text, body.start(), body.end());
    for (int at = body.start(); document.expands() && at < body.end(); ) {
      at = read(text, at, body.end(), excerpt);
    }
    int tabsEnd = Skip.over(text, body.start(), document.stripsTabs() ? "\t" : "");
    Region.Builder region = excerpt.asLines(language, text.substring(body.start(), tabsEnd));
    if (document.expands()) {
      region.escapedBy(
          plain -> plain.replace("\\", "\\\\").replace("$", "\\$").replace("`", "\\`"));
    }
    if (document.stripsTabs()) {
      // The shell would take away any tabs that a formatter indents with.
      region.without(Feature.FORMATTING);
    }
    return region.delimitedBy("\n").scope(Scope.ISOLATED);
  }

  /** Returns where the next character, escape or expansion starts. */
  private static int read(String text, int at, int limit, Excerpt excerpt) {
    char c = text.charAt(at);
    char next = at + 1 < limit ? text.charAt(at + 1) : ' ';
    if (c == '\\' && "\\$`".indexOf(next) >= 0) {
      excerpt.decode(at, at + 2, String.valueOf(next));
      return at + 2;
    }
    int end = at + 1;
    if (c == '`') {
      end = Math.min(limit, Skip.over(text, end, each -> each != '`') + 1);
    } else if (c == '$' && (next == '{' || next == '(')) {
      end = Skip.brackets(text, at + 1, limit);
    } else if (c == '$' && "@*#?$!-0123456789".indexOf(next) >= 0) {
      end = at + 2;
    } else if (c == '$') {
      end = Skip.over(text, end, each -> Character.isLetterOrDigit(each) || each == '_');
    }
    if (end > at + 1) {
      excerpt.hole(at, end);
    }
    return end;
  }
}
