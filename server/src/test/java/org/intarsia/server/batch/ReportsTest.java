package org.intarsia.server.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.server.client.Source;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  @TempDir Path top;

  @Test
  void theMarkStandsUnderTheFaultWhateverComesBeforeIt() {
    assertThat(TextReport.of(finding("a.md", "x\n\t日😀 = bad;\n", "Wrong.\n  Because.")))
        .isEqualTo(
            """
            error[ts/1]: Wrong.
             --> a.md:2:7
              |
            2 |     日😀 = bad;
              |            ^^^
              = Because.
            """);
  }

  @Test
  void aVeryLongLineIsCut() {
    assertThat(
            TextReport.of(finding("a.md", "x".repeat(9000) + "bad" + "y".repeat(9000), "Wrong.")))
        .contains("xbady")
        .hasSizeLessThan(400);
  }

  @Test
  void aMessageOrANameCannotStartAWorkflowCommand() {
    assertThat(MachineReports.github(finding("a,b::c.md", "bad", "5%\r\n::stop-commands::x")))
        .isEqualTo(
            "::error"
                + " file=a%2Cb%3A%3Ac.md,line=1,endLine=1,col=1,endColumn=4,title=ts/1::5%25%0D%0A::stop-commands::x");
  }

  @Test
  void sarifNamesAFileByAUri() {
    JsonNode log =
        MachineReports.sarif(List.of(finding("a b/é#.md", "bad", "Wrong.")), new RunProblems());
    assertThat(log.findPath("uri").asText()).isEqualTo("a%20b/%C3%A9%23.md");
  }

  @Test
  void aBaselineExcusesAMovedFindingButNotASecondOrAnother() throws IOException {
    Baseline baseline = new Baseline(top.resolve("baseline.json"));
    baseline.write(List.of(finding("a.md", "bad()", "Wrong.")));
    Finding moved = finding("a.md", "\n\n  bad()", "Wrong.");
    Finding second = finding("a.md", "\n\n\nbad()", "Wrong.");
    Finding another = finding("a.md", "bad(1)", "Wrong.");
    assertThat(baseline.readFilter().apply(List.of(another, moved, second)))
        .containsExactly(another, second);
  }

  @Test
  void aDamagedBaselineIsRefused() throws IOException {
    Baseline baseline = new Baseline(Files.writeString(top.resolve("baseline.json"), "<<<<<<<"));
    assertThatThrownBy(baseline::readFilter).hasMessageContaining("--write-baseline");
  }

  /** At the word "bad". */
  private Finding finding(String name, String content, String message) {
    Text text = Text.of(content);
    int at = content.indexOf("bad");
    return new Finding(
        new Source(top.resolve(name), name, new TextFile(content, UTF_8, false), text),
        Json.object("range", Range.of(new Span(at, at + 3), text, PositionEncoding.UTF_16).json())
            .put("source", "ts")
            .put("code", 1)
            .put("message", message));
  }
}
