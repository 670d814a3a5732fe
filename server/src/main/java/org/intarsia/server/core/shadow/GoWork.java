package org.intarsia.server.core.shadow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.intarsia.server.files.TextFile;

/**
 * A {@code go.work} that can stand in any folder, since its paths are absolute.
 *
 * @param modules the folders that it uses
 */
record GoWork(String text, String version, List<Path> modules) {
  private static final Pattern VERSION = Pattern.compile("(?m)^go[ \\t]++(\\S++)");
  private static final Pattern WORD =
      Pattern.compile("//.*+|\"([^\"\\n]*+)\"|`([^`\\n]*+)`|[()]|[^\\s()]++");

  static GoWork read(Path file) {
    String text = TextFile.textOrNothing(file);
    List<Path> modules = new ArrayList<>();
    StringBuilder moved = new StringBuilder();
    String directive = "";
    String before = "";
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      String value = ObjectUtils.firstNonNull(word.group(1), word.group(2), word.group());
      boolean isUsed = directive.equals("use") && !word.group().matches("[()]|//.*");
      if (word.group().matches("use|replace|go|toolchain|godebug")) {
        directive = value;
      } else if (isUsed || (before.equals("=>") && value.startsWith("."))) {
        Path folder = file.resolveSibling(value).normalize();
        word.appendReplacement(moved, Matcher.quoteReplacement(ShadowAdapter.quoted(folder)));
        modules.addAll(isUsed ? List.of(folder) : List.of());
      }
      before = value;
    }
    Matcher version = VERSION.matcher(text);
    return new GoWork(
        word.appendTail(moved).toString(), version.find() ? version.group(1) : "1.18", modules);
  }

  /** One for some {@code go.mod} files. A workspace can hold only one module of a name. */
  static GoWork of(List<Path> manifests, String version) {
    Set<String> names = new HashSet<>();
    List<Path> modules =
        manifests.stream()
            .map(Path::getParent)
            .filter(each -> names.add(GoCode.moduleIn(each)))
            .toList();
    StringBuilder text = new StringBuilder("go " + version + "\n");
    modules.forEach(each -> text.append("use ").append(ShadowAdapter.quoted(each)).append('\n'));
    return new GoWork(text.toString(), version, modules);
  }
}
