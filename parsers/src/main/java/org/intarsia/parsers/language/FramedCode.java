package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;

/**
 * A fragment with the frame that a formatter needs, and the way back. Each piece of the frame
 * stands between two marked comments, which show where it is in the formatter's output.
 */
public final class FramedCode {
  private static final String FENCE = "// " + Profile.MARK + "0";
  private static final Pattern FENCES = Pattern.compile("[ \\t]*+" + FENCE);

  private final Profile profile;

  /** The stretches of the code before, between and after the pieces of the frame. */
  private final List<String> stretches = new ArrayList<>();

  private final StringBuilder framed = new StringBuilder();

  private FramedCode(Profile profile, String code, Framing framing) {
    this.profile = profile;
    List<Edit> frame = new ArrayList<>(framing.edits());
    frame.add(0, new Edit(0, 0, framing.before()));
    frame.add(new Edit(code.length(), code.length(), framing.after()));
    int copied = 0;
    for (Edit piece : frame) {
      if (!piece.isEmpty()) {
        add(code.substring(copied, piece.start()));
        framed.append("\n\n%1$s\n\n%2$s\n\n%1$s\n\n".formatted(FENCE, piece.text().strip()));
        copied = piece.start();
      }
    }
    add(code.substring(copied));
  }

  /** There is none for code that a formatter takes as it is. */
  public static Optional<FramedCode> of(String language, String code) {
    return Optional.of(Languages.profile(language))
        .filter(CompiledProfile.class::isInstance)
        .flatMap(
            profile ->
                Optional.of(profile.scan(code).framing())
                    .filter(framing -> !framing.equals(Framing.AS_WRITTEN))
                    .map(framing -> new FramedCode(profile, code, framing)));
  }

  public String text() {
    return framed.toString();
  }

  /** The fragment as it stands in the formatted {@link #text}, unless the frame was lost. */
  public Optional<String> unframe(String formatted) {
    String[] parts = FENCES.split(formatted.replace("\r\n", "\n"), -1);
    if (parts.length != 2 * stretches.size() - 1) {
      return Optional.empty();
    }
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < stretches.size(); i++) {
      String written = stretches.get(i);
      String stretch = dedented(parts[2 * i]);
      if (!stretch.isEmpty()) {
        boolean standsApart = !code.isEmpty() && Lines.isBlankFrom(written, 0);
        code.append(standsApart ? "\n" : "").append(stretch).append('\n');
      }
    }
    return Optional.of(code.toString());
  }

  private void add(String stretch) {
    stretches.add(stretch);
    framed.append(stretch);
  }

  /** The lines inside a string were not indented for the frame, and stay as they are. */
  private String dedented(String stretch) {
    Tokens tokens = profile.tokens(stretch);
    int first = stretch.length() - stretch.stripLeading().length();
    int indent = first - Lines.start(stretch, first);
    StringBuilder lines = new StringBuilder();
    for (int line = 0; line < stretch.length(); line = Lines.next(stretch, line)) {
      boolean isInString = tokens.get(tokens.indexAt(line) - 1).end() > line;
      int cut = tokens.indexAt(line) > 0 && isInString ? 0 : indent;
      lines.append(
          stretch,
          Math.min(line + cut, Lines.afterBlanks(stretch, line)),
          Lines.next(stretch, line));
    }
    return lines.toString().strip();
  }
}
