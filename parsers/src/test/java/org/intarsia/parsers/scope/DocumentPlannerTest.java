package org.intarsia.parsers.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentPlannerTest {
  @Test
  void phpBlocksShareOneOpeningTagUnlessTheyAreWholeFiles() {
    String page =
        "```php\n<?php\n$a = 1;\n```\n```php\necho $a;\n```\n```php\n<b><?= 1 ?></b>\n```\n```php\nnamespace A;\n```\n";
    assertThat(HandlerTester.of("a.md").documents(page))
        .containsExactly(
            "<?php\n/*php*/\n$a = 1;\n\necho $a;\n", "<b><?= 1 ?></b>\n", "<?php\nnamespace A;\n");
  }

  @Test
  void aLuaBlockThatReturnsDoesNotEndTheNextDocument() {
    assertThat(
            HandlerTester.of("a.md")
                .documents("```lua\nlocal a = 1\nreturn a\n```\n```lua\nprint(a)\n```\n"))
        .last()
        .isEqualTo("local a = 1\nif intarsia__0 then return a\n\nend\nprint(a)\n");
  }

  private final HandlerTester markdown = HandlerTester.of("a.md");

  private static String blocks(String label, String... codes) {
    return Stream.of(codes)
        .map(code -> "```" + label + "\n" + code.replace('⏎', '\n') + "\n```\n\n")
        .collect(Collectors.joining());
  }

  private List<String> documents(String label, String... codes) {
    return markdown.documents(blocks(label, codes)).stream()
        .map(text -> text.replace(DocumentPlanner.MARK, "#"))
        .toList();
  }

  @Test
  void blocksOfAProgrammingLanguageShareADocument() {
    assertThat(
            markdown.documents(
                blocks("py", "a = 1") + blocks("js", "b") + blocks("Python", "a = 'x'")))
        .containsExactly("a = 1\n\na = 'x'\n", "b\n");
  }

  @Test
  void dataScriptsAndIsolatedBlocksStandAlone() {
    assertThat(documents("json", "1", "2")).containsExactly("1\n", "2\n");
    assertThat(documents("js isolated", "a", "b")).containsExactly("a\n", "b\n");
    assertThat(documents("sh", "a=1", "#!/bin/sh⏎b", "c"))
        .containsExactly("a=1\n\nc\n", "#!/bin/sh\nb\n");
    assertThat(documents("css shared", "a{}", "b{}")).hasSize(1);
  }

  @Test
  void aRedeclarationStartsADocumentWithoutTheShadowedBlock() {
    assertThat(documents("ts", "const x = 1", "const x = 'a'"))
        .containsExactly("const x = 1\n", "const x = 'a'\n");
  }

  @Test
  void aShadowedNameIsRenamedOnlyWhereItIsAVariable() {
    String first =
        "import { x } from 'x'⏎const { y } = q⏎const o = { x, y: y, z: q.x }⏎class K { x = 1; y()"
            + " {} }";
    assertThat(documents("ts", first, "let x, y = o").get(1))
        .isEqualTo(
            "import { x as x#1 } from 'x'\n"
                + "const { y: y#1 } = q\n"
                + "const o = { x: x#1, y: y#1, z: q.x }\n"
                + "class K { x = 1; y() {} }\n"
                + ";\n"
                + "let x, y = o\n");
  }

  @Test
  void pythonKeepsParametersMethodsAndKeywords() {
    String first =
        "def f(): ...⏎def g(f=f): return f⏎class K:⏎  def f(self): return h(f=f(), s=f'{f}')";
    assertThat(documents("py", first, "def f(): g()").get(1))
        .startsWith(
            "def f#1(): ...\n"
                + "def g(f=f): return f\n"
                + "class K:\n"
                + "  def f(self): return h(f=f#1(), s=f'{f#1}')\n");
  }

  @Test
  void aPythonNameThatIsMadeFromItselfIsTheSameVariable() {
    assertThat(documents("py", "def f(): ...", "f = cache(f)")).hasSize(1);
    assertThat(documents("py", "def f(): ...", "f = 3")).hasSize(2);
  }

  @Test
  void aLaterConstantIsNotUsedBeforeItsDeclaration() {
    assertThat(documents("ts", "app.use()", "const app = make()")).hasSize(2);
    assertThat(documents("ts", "start()", "function start() {}")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          ts → function f() { → function f() {⏎}
          ts → const f = g(`a${1 → const f = g(`a${1⏎}`)
          ts → const f = 'a → const f = 'a'
          ts → const f = 1⏎throw f → const f = 1⏎void f
          py → a = g(1,⏎f = 2 → a = g(1,)⏎f = 2
          py → def f(): → def f(): ...
          py → if a:⏎    f = 1⏎ g()⏎ h() → if a:⏎    f = 1⏎g()⏎h()
          py → with a as f → with a as f: ...
          py → f = 1⏎sys.exit(f) → f = 1⏎print(f)
          sh → f() { if a; then → f() { if a; then⏎fi⏎}
          sh → f=1⏎exit 1 → f=1⏎true 1
          c → int f(void) { → int f(void) {⏎}
          r → f <- c(1, → f <- c(1,⏎)
          """)
  void aBlockThatWouldSpoilTheNextIsMendedAsContext(String label, String block, String mended) {
    List<String> documents = documents(label, block, "f");
    assertThat(documents).hasSize(2);
    assertThat(documents.get(0)).isEqualTo(block.replace('⏎', '\n') + "\n");
    assertThat(documents.get(1)).startsWith(mended.replace('⏎', '\n')).endsWith("\nf\n");
  }

  @Test
  void anUnfinishedPythonBlockIsKeptFromTheBlocksBeforeIt() {
    assertThat(documents("py", "print(nope)", "f(")).containsExactly("print(nope)\n", "f(\n");
  }

  @Test
  void aFutureImportIsShownAboveTheContext() {
    assertThat(documents("py", "a = 1", "from __future__ import annotations⏎a").get(1))
        .isEqualTo("from __future__ import annotations\na = 1\n\npass\na\n");
  }

  @Test
  void onlyOneDefaultExportIsInADocument() {
    assertThat(documents("js", "export default function f() {}", "export default f").get(1))
        .isEqualTo(" function f() {}\n;\nexport default f\n");
  }

  @Test
  void aDocumentEndsWithTheImportsThatLaterOnesUse() {
    assertThat(documents("py", "import a, b, c⏎def f(): ...", "def f(): a", "import c⏎c").get(0))
        .isEqualTo("import a, b, c\ndef f(): ...\n\n[a]\n");
    assertThat(documents("ts", "import { A } from 'a'⏎let x", "let x: A").get(0))
        .endsWith("let x\n\n;[A] as [A]\n");
  }

  @Test
  void inlineCodeJoinsItsScopeAndIsNothingAlone() {
    assertThat(
            HandlerTester.of("a.qmd")
                .documents("`{python} a`, `r b` and `{{python}} c`\n\n" + blocks("{r}", "b")))
        .containsExactly("(b\n)\n\nb\n");
    assertThat(markdown.regions("`r b` and {eval}`c`\n")).isEmpty();
    assertThat(markdown.regions("---\nkernelspec:\n  language: python\n---\n{eval}`c`\n"))
        .contains("python:c");
  }

  @Test
  void renamingWorksAfterAPlaceholder() {
    assertThat(documents("py", "%load_ext autoreload⏎def f(): ...⏎a = f", "def f(): a").get(1))
        .startsWith("# magic\ndef f#1(): ...\na = f#1\n");
  }

  @Test
  void aFragmentIsWrapped() {
    assertThat(documents("json", "\"retries\": 3")).containsExactly("{\n\"retries\": 3\n}\n");
    assertThat(documents("css", "color: red;")).containsExactly("x {\ncolor: red;\n}\n");
    assertThat(documents("c", "f(1);")).containsExactly("int #0(void) {\nf(1);\n}\n");
  }

  @Test
  void bracketsInStringsAndCommentsLeaveNothingOpen() {
    RegionNode root =
        markdown.parse(
            blocks("js", "a('(', /[(]/) // {", "a(")
                + blocks("sh", "case $a in b) echo \"(\" ;; esac # '", "echo \"a")
                + blocks("rust", "fn f<'a>(x: &'a str, c: char) { g('(') }")
                + blocks("css", "a { b: url(http://c) }")
                + blocks("yaml", "a: :-("));
    assertThat(root.children().stream().map(new DocumentPlanner(Languages.builtIn())::isUnfinished))
        .containsExactly(false, true, false, true, false, false, false);
  }

  @Test
  void aPreludeStartsEachDocument() {
    Languages languages = Languages.builtIn().with("python", List.of(), null, "import os");
    assertThat(
            new DocumentPlanner(languages)
                .plan(markdown.parse(blocks("py", "a")))
                .get(0)
                .text()
                .content())
        .isEqualTo("import os\na\n");
  }

  @Test
  void contextStaysLinearAndHoldsWhatIsMentioned() {
    String[] codes =
        IntStream.range(0, 2000)
            .mapToObj(i -> "const x = f0(); function f" + (i + 1) + "() { f" + i + "() }")
            .toArray(String[]::new);
    codes[0] = "function f0() {}";
    List<String> documents = documents("js", codes);
    assertThat(documents.get(documents.size() - 1))
        .startsWith("function f0() {}")
        .contains("function f1999()");
    assertThat(documents.stream().mapToInt(String::length).sum()).isLessThan(2000 * 2000);
  }

  @Test
  void planningAgainGivesWhatAFreshPlannerGives() {
    DocumentPlanner planner = new DocumentPlanner(Languages.builtIn());
    planner.plan(markdown.parse(blocks("js", "const a = 1, b = a", "const a = 2")));
    String edited = blocks("js", "const a = 1, b = a", "const c = b");
    assertThat(planner.plan(markdown.parse(edited)).stream().map(each -> each.text().content()))
        .containsExactlyElementsOf(markdown.documents(edited));
  }
}
