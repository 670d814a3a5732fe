package org.example.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;

/** Finds AsciiDoc's source blocks: {@code [source,css]}, then code between two lines of dashes. */
public final class AsciiDocRegions implements RegionHandler {
  private static final Pattern OPENING =
      Pattern.compile("(?m)^\\[source, *([\\w+#-]+).*\\R----\\h*\\R");
  private static final Pattern CLOSING = Pattern.compile("(?m)^----\\h*$");

  @Override
  public Set<String> languages() {
    return Set.of("asciidoc");
  }

  @Override
  public Map<String, String> extensions() {
    return Map.of("adoc", "asciidoc");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    Matcher opening = OPENING.matcher(text);
    Matcher closing = CLOSING.matcher(text);
    List<Region> regions = new ArrayList<>();
    for (int end = 0; opening.find(end); ) {
      // A block that is still being typed runs to the end of the text.
      end = closing.find(opening.end()) ? closing.start() : text.length();
      regions.add(
          new Excerpt(text, opening.end(), end)
              .asLines(host.languageOf(opening.group(1)), "")
              .delimitedBy("-")
              .example()
              .build());
    }
    return regions;
  }
}
