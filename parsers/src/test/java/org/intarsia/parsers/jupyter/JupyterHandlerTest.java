package org.intarsia.parsers.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JupyterHandlerTest {
  private static final HandlerTester TESTER = HandlerTester.of("a.ipynb");

  /** The cells are JSON with apostrophes for its quotes. */
  private static String notebook(String... cells) {
    return ("{'cells': [" + String.join(",\n", cells) + "], 'metadata': {}}").replace('\'', '"');
  }

  private static String code(String source) {
    return "{'cell_type': 'code', 'outputs': [{'text': ['\\'source\\\\', {}]}], 'source': "
        + source
        + "}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          ['a\\n', 'b'] → python:a⏎b
          'a\\r\\nb\\n' → python:a⏎b⏎
          ['a', 'b\\u00e9\\'\\\\'] → python:abé"\\
          ['%%sql -q\\n', '\\n', 'select 1'] → sql:select 1
          ['\\n', '%%bash\\n', 'ls'] → shellscript:ls
          ['%%html\\n', '<p>'] → html:<p>
          ['%%time\\n', 'f()'] → python:f()
          """)
  void theSourceOfACellIsDecoded(String source, String region) {
    assertThat(TESTER.regions("\uFEFF" + notebook(code("[]"), code("['%%sql']"), code(source))))
        .containsExactly(region.replace('⏎', '\n'));
  }

  @Test
  void theKernelNamesTheLanguage() {
    String text = notebook(code("'a'")).replace("{}}", "{\"kernelspec\": {\"language\": \"R\"}}}");
    assertThat(TESTER.regions(text)).containsExactly("r:a");
  }

  @Test
  void aNewLineGetsAStringOfItsOwnOnlyInAList() {
    String listed = notebook(code("[\r\n  'f(a)\\n',\r\n  'c'\r\n]"));
    assertThat(TESTER.replace(listed, "a", "\"\t\",\nb"))
        .isEqualTo(listed.replace("(a)", "(\\\"\\t\\\",\\n\",\r\n  \"b)"));
    assertThat(TESTER.replace(listed, ")\nc", ")")).isEqualTo(notebook(code("[\r\n  'f(a)'\r\n]")));
    assertThat(TESTER.replace(notebook(code("'f(a)'")), "f(a)", "a\nb"))
        .isEqualTo(notebook(code("'a\\nb'")));
  }

  @Test
  void cellsShareAScopeWithWhatIPythonDefines() {
    assertThat(TESTER.documents(notebook(code("'b = 1'"), code("'display(b, _)'"))))
        .containsExactly("display = eval(\"\")\n_ = eval(\"\")\nb = 1\n\ndisplay(b, _)");
  }

  @Test
  void aCellWhoseOutputIsAnErrorIsMeantToFail() {
    String text =
        notebook(code("'a'"), code("'b'").replace("'text'", "'output_type': 'error', 'text'"));
    assertThat(TESTER.parse(text).children())
        .extracting(node -> node.region().isMeantToFail("any"))
        .containsExactly(false, true);
  }

  @Test
  void aPlaceIsCountedInItsCell() {
    String text =
        notebook("{'cell_type': 'raw', 'source': []}", code("['%%time\\n', '\\'\\u00e9\\' + x']"));
    assertThat(StoredNotebook.placeOf(text, text.lastIndexOf('x')))
        .contains(new StoredNotebook.Place(2, 2, "\"é\" + ", "x"));
  }

  @Test
  void whatCannotBeReadIsNamed() {
    RegionParser parser = new RegionParser(Languages.builtIn(), List.of(new JupyterHandler()));
    assertThat(parser.omissions(notebook(code("'a'"), "<<<<<<< HEAD {"), "jupyter", ""))
        .singleElement()
        .asString()
        .contains("not valid JSON");
    assertThat(parser.omissions("{\"worksheets\": []}", "jupyter", ""))
        .singleElement()
        .asString()
        .contains("nbconvert");
  }

  @Test
  void joinedCellsAreReadLikeStoredOnes() {
    String text =
        JoinedCells.part("python", List.of(), "a\r\nb")
            + JoinedCells.part("python", List.of("ignore"), "c")
            + JoinedCells.part("python", List.of(), "%%sql\nselect 1\n")
            + JoinedCells.part("python", List.of(), "");
    assertThat(TESTER.regions(text)).containsExactly("python:a\nb", "sql:select 1\n", "python:");
  }
}
