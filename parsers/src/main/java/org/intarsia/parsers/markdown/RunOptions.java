package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.blocks.Line;

/**
 * What a page says about running a block: whether its tool runs it, and which errors it expects. A
 * block that is not run is still checked, as the example that it then is.
 *
 * @param failures the codes of the errors that it shows on purpose; an empty list stands for any
 */
record RunOptions(boolean isRun, Optional<List<String>> failures) {
  static final RunOptions DEFAULT = new RunOptions(true, Optional.empty());

  /** As Quarto and knitr write them, in a cell's header or after its fence. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w.-])(eval|error) *+[:=] *+(?i:(true|false|t|f))\\b");

  /** The tags of MyST's cells. */
  private static final Pattern TAG = Pattern.compile("skip-execution|raises-exception");

  private static final Pattern TWOSLASH =
      Pattern.compile("// ?@(?:errors:|noErrors(?::|$)|noErrorValidation(?::|$))(?! *+false)(.*+)");
  private static final Pattern CODE = Pattern.compile("\\d++");

  /** These options with those of one line laid over them. */
  RunOptions with(String line) {
    boolean runs = isRun;
    Optional<List<String>> fails = failures;
    for (Matcher option = OPTION.matcher(line); option.find(); ) {
      boolean isOn = option.group(2).toLowerCase(Locale.ROOT).startsWith("t");
      if (option.group(1).equals("eval")) {
        runs = isOn;
      } else {
        fails = isOn ? Optional.of(List.of()) : Optional.empty();
      }
    }
    for (Matcher tag = TAG.matcher(line); tag.find(); ) {
      if (tag.group().startsWith("skip")) {
        runs = false;
      } else {
        fails = Optional.of(List.of());
      }
    }
    return new RunOptions(runs, fails);
  }

  /** These options with those that a fence has after its marks and in its first lines. */
  RunOptions of(Fence fence, FenceCode cell, String text) {
    RunOptions options = fence.info().startsWith("{") ? with(fence.info()) : this;
    int header = fence.lines().size() - cell.lines().size();
    List<String> codes = new ArrayList<>();
    for (int i = 0; i < fence.lines().size(); i++) {
      Line line = fence.lines().get(i);
      if (i < header || text.startsWith("#|", line.contentStart())) {
        options = options.with(line.content(text));
      } else if (text.startsWith("//", line.contentStart())) {
        Matcher twoslash = TWOSLASH.matcher(line.content(text).stripTrailing());
        if (twoslash.matches()) {
          CODE.matcher(twoslash.group(1)).results().forEach(code -> codes.add(code.group()));
          options = new RunOptions(options.isRun, Optional.of(List.copyOf(codes)));
        }
      }
    }
    return options;
  }

  void markFailures(Region.Builder region) {
    failures.ifPresent(region::meantToFail);
  }
}
