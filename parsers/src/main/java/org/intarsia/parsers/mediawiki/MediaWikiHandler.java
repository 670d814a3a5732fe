package org.intarsia.parsers.mediawiki;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;

/**
 * Finds the code in the {@code <syntaxhighlight lang="…">} elements of a MediaWiki page.
 *
 * <p>It claims no file extension and reads no page that a fence quotes, so it serves only the files
 * that an editor says are MediaWiki. A check of a folder never takes them in.
 */
public final class MediaWikiHandler implements RegionHandler {
  /** The start of a comment, or of an element whose content is not wiki text. */
  private static final Pattern OPENING =
      Pattern.compile("(?i)<!--|<(syntaxhighlight|source|nowiki|pre)(\\s[^<>]*+)?(?<!/)>");

  private static final Pattern LANGUAGE =
      Pattern.compile("(?i)\\slang\\s*+=\\s*+[\"']?([\\w+#-]++)");
  private static final Pattern INLINE = Pattern.compile("(?i)\\sinline\\b");

  @Override
  public Set<String> languages() {
    return Set.of("mediawiki");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    List<Region> regions = new ArrayList<>();
    Matcher opening = OPENING.matcher(text);
    for (int end = 0; host.isFile() && opening.find(end); ) {
      String name = opening.group(1);
      end = Strings.CI.indexOf(text, name == null ? "-->" : "</" + name, opening.end());
      end = end < 0 ? text.length() : end;
      String attributes = Objects.toString(opening.group(2), "");
      Matcher language = LANGUAGE.matcher(attributes);
      if (Strings.CI.equalsAny(name, "syntaxhighlight", "source")
          && language.find()
          && !INLINE.matcher(attributes).find()) {
        Excerpt code = new Excerpt(text, opening.end(), end);
        Region.Builder region =
            code.asBlockOrInline(host.languageOf(language.group(1))).example().delimitedBy("<");
        regions.add((code.isBlock() ? region : region.without(Feature.FORMATTING)).build());
      }
    }
    return regions;
  }
}
