package org.intarsia.parsers.language;

import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;

/**
 * Picks the stand-ins for one style sheet, where a hole may be a value, a property, a selector or a
 * mixin.
 */
final class CssStandIns {
  private final String code;
  private final Region.Builder region;

  /** Where the statement that is being looked at ends. */
  private int statementEnd = -1;

  private int mixinEnd = -1;

  CssStandIns(String code, Region.Builder region) {
    this.code = code;
    this.region = region;
    // One hole may be several arguments, or all of a rule.
    region.ignoringDiagnostics(Set.of("argsInColorFunction", "emptyRules", "hexColorLength"));
  }

  /** Takes the holes in source order. */
  String of(Span hole) {
    statementEnd = Skip.over(code, Math.max(statementEnd, hole.end()), c -> ";{}".indexOf(c) < 0);
    if (charAt(hole.start() - 1) == '-' || charAt(hole.end()) == '-') {
      region.ignoringDiagnostics(Set.of("unknownProperties"));
    }
    return startsStatement(hole) ? atStart(hole) : inside(hole);
  }

  private boolean startsStatement(Span hole) {
    int before = Skip.back(code, hole.start(), Character::isWhitespace);
    return before == 0
        || before == mixinEnd
        || ";{}".indexOf(code.charAt(before - 1)) >= 0
        || code.startsWith("*/", before - 2);
  }

  private String atStart(Span hole) {
    int next = Skip.over(code, hole.end(), Character::isWhitespace);
    boolean inSelector = charAt(statementEnd) == '{';
    if (charAt(hole.end()) == '%') {
      return "1";
    }
    if (charAt(next) == ';') {
      return "--x: 0";
    }
    boolean endsLine = Lines.isBlankFrom(code, hole.end());
    if (inSelector && (!endsLine || next == statementEnd)) {
      return ".x";
    }
    if (!inSelector && (charAt(next) == ':' || charAt(hole.end()) == '-')) {
      return "--x";
    }
    mixinEnd = hole.end();
    return "/* x */";
  }

  private String inside(Span hole) {
    char before = charAt(hole.start() - 1);
    char after = charAt(hole.end());
    if (before == '#' && charAt(statementEnd) != '{') {
      return "000";
    }
    boolean hasUnit = Character.isLetter(after) || after == '%';
    return Character.isDigit(before)
            || (hasUnit && before != '.')
            || (before == '.' && charAt(statementEnd) != '{')
        ? "1"
        : "x";
  }

  private char charAt(int offset) {
    return offset >= 0 && offset < code.length() ? code.charAt(offset) : '\0';
  }
}
