package org.intarsia.parsers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.intarsia.mapping.Bisect;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;

/**
 * The regions that one handler has found in a whole file, kept with their {@linkplain Reading
 * seams} so that an edit costs the reading of one stretch. It is immutable.
 */
final class IncrementalReading {
  private final BiFunction<Host, Span, Reading> reader;
  private final List<Region> regions;
  private final int[] seams;
  private final String premise;

  private IncrementalReading(
      BiFunction<Host, Span, Reading> reader, List<Region> regions, int[] seams, String premise) {
    this.reader = reader;
    this.regions = regions;
    this.seams = seams;
    this.premise = premise;
  }

  static IncrementalReading of(BiFunction<Host, Span, Reading> reader, Host file) {
    Reading all = reader.apply(file, new Span(0, file.text().length()));
    int[] seams = all.seams().stream().mapToInt(Integer::intValue).toArray();
    return new IncrementalReading(reader, all.regions(), seams, all.premise());
  }

  List<Region> regions() {
    return regions;
  }

  /**
   * Reads again from the last seam before an edit to the first after it. If that is a seam no more,
   * as when a fence was opened, it reads on to the end of the file.
   */
  IncrementalReading after(Edit edit, Host edited) {
    if (seams.length == 0) {
      return of(reader, edited);
    }
    int above = Bisect.first(seams.length, index -> seams[index] >= edit.start());
    int below = Bisect.first(seams.length, index -> seams[index] > edit.end());
    int start = above == 0 ? 0 : seams[above - 1];
    Reading fresh = null;
    if (below < seams.length) {
      int end = seams[below] + edit.growth();
      fresh = reader.apply(edited, new Span(start, end));
      fresh = fresh.seams().contains(end) ? fresh : null;
    }
    if (fresh == null) {
      below = seams.length;
      fresh = reader.apply(edited, new Span(start, edited.text().length()));
    }
    if (!fresh.premise().equals(premise)) {
      return of(reader, edited);
    }
    int oldEnd = below < seams.length ? seams[below] : Integer.MAX_VALUE;
    return new IncrementalReading(
        reader,
        regionsWith(fresh.regions(), new Span(start, oldEnd), edit.growth()),
        seamsWith(fresh.seams(), above, Math.min(below + 1, seams.length), edit.growth()),
        premise);
  }

  /** Those that start in a stretch are replaced, and those after it move. */
  private List<Region> regionsWith(List<Region> fresh, Span stretch, int growth) {
    int from = Bisect.first(regions, region -> region.extent().start() >= stretch.start());
    int to = Bisect.first(regions, region -> region.extent().start() >= stretch.end());
    Region[] later = regions.subList(to, regions.size()).toArray(new Region[0]);
    for (int i = 0; i < later.length; i++) {
      later[i] = later[i].shifted(growth);
    }
    List<Region> all = new ArrayList<>(from + fresh.size() + later.length);
    all.addAll(regions.subList(0, from));
    all.addAll(fresh);
    all.addAll(Arrays.asList(later));
    return all;
  }

  /** Those between two indexes are replaced, and those after them move. */
  private int[] seamsWith(List<Integer> fresh, int from, int to, int growth) {
    int[] all = Arrays.copyOf(seams, from + fresh.size() + seams.length - to);
    int next = from;
    for (int seam : fresh) {
      all[next++] = seam;
    }
    for (int i = to; i < seams.length; i++) {
      all[next++] = seams[i] + growth;
    }
    return all;
  }
}
