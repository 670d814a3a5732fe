package org.intarsia.server.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.server.files.Resources;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranscriptsTest {
  /** The text above a file's first case is played at the start of each. */
  static Stream<Named<String>> cases() {
    return Stream.of("routing", "remapping", "diagnostics", "relay", "files")
        .flatMap(
            subject -> {
              List<String> parts =
                  List.of(
                      Resources.text(TranscriptsTest.class, "/transcripts/" + subject + ".txt")
                          .replace("\r\n", "\n")
                          .split("(?m)^=== ", 0));
              return parts.stream()
                  .skip(1)
                  .map(each -> each.split("\n", 2))
                  .map(each -> Named.of(subject + ": " + each[0], parts.get(0) + each[1]));
            });
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theSessionSendsWhatTheTranscriptSays(String transcript, @TempDir Path folder)
      throws Exception {
    new Transcript(folder).play(transcript);
  }
}
