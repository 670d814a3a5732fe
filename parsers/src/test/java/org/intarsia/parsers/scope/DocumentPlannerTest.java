package org.intarsia.parsers.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentPlannerTest {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          js → open(path[, options]);
          js → "retries": 3,⏎"delay": 10
          js → {⏎  retries: 3,⏎  delay: 10⏎}
          js → .then(done)
          js → run()⏎=> 3
          ts → const db: Store = ...;
          ts → class A {...}
          ts → function load(p: string): Doc;
          ts → load(p: string): Promise<Doc>
          ts → class A {⏎  load(p: string): Doc;⏎}
          ts → const version: string;
          ts → Item[] | null
          ts → (item: Item) => void
          js → if (/* it is cached */) { serve() }
          js → const key = /* yours */;
          js → f({ key: // yours⏎})
          js → f(/* path */, done)
          js → function f(a: ?string) {}
          js → type A = {| a: 1 |}
          js → > sum(1, 2)⏎3
          js → {}.toString.call(a)
          js → npm install left-pad
          js → a.b ⇒ a.c()
          js → f({ a: 1,⏎  ...and more })
          js → query()⏎// Which results in:⏎select a from b
          js → read()⏎// => {⏎  a: 1, b: 2⏎}
          js → f(() => {⏎  g()⏎  // ...
          js → url(a) => require(a)⏎url(//b) => require(b)
          ts → const a = 1;⏎Infer<typeof a>; // number
          ts → @Transform(a => a)
          ts → interface File {⏎  file.size: number⏎}
          json → paths: {"a": 1}
          sh → >>> python main.py
          sh → query⏎[1, 2]
          js → a()⏎.⏎.⏎b()
          js → f({id: <unique id>})
          js → dates()⏎[ 2018-11-01T18:00:00Z ]
          json → var a = {}
          py → @snoop(depth=2)
          py → prices.head()⏎⏎      open   high   low⏎0   1.5   2.5   1.0
          js → table()⏎name   size   count
          py → async def read() -> bytes
          py → def show(model) -> str:⏎'''Shows a model.'''
          js → <Input name="a" .../>
          js → function A() {⏎  return (⏎    <h1>⏎      ...
          js → f({⏎  zip: <true|options>⏎})
          js → groups { 'a-1': 'b' }
          js → ['key']: (a, b) => string
          py → @route("/")⏎...
          py → import a⏎...⏎    a.f()
          py → apps = [⏎  ...⏎  'a',⏎]
          py → class Mine(Base):⏎⏎use(Mine)
          py → import a⏎=> import b
          py → id price⏎1 4.0
          js → -----boundary
          js → <instance>.stop();
          js → a()⏎[ .. run tests .. ].b
          js → Element {⏎  type: 'tag'⏎}
          js → js> parse("2 ^ x");⏎(2^x)
          ts → db.open({⏎  name: string⏎  mode?: number⏎})
          tsx → const [a, b] = useState()⏎⏎<Crop a={a}>⏎</Crop>
          py → = 'down'
          py → a = 1⏎.......⏎b = 2
          py → data = /var/data/a.vcf
          py → import a⏎@a.spy⏎def foo():
          ts → type Send = (⏎  options: { keep: boolean = true }⏎) => void
          js → // cli.js⏎#!/usr/bin/env node
          js → // Never do this⏎run("⏎
          py → a = f() + 1  # Don't do this.
          ts → // This won't compile.⏎const a: number = 'one'
          py → print(a)⏎{'a': [1,
          py → class A:⏎    // your fields
          py → a = [1,⏎  // more⏎  2]
          yaml → [section]⏎name = value
          sh → pip install a⏎for redis and httpx⏎pip install b
          py → a.b = @c
          py → f()⏎# => {⏎    'a': 1⏎}
          py → import a⏎with a.open() as b:
          sh → run -D <code,code>
          sh → (node:25) Warning: a leak
          py → tuple[A, B, etc.]
          py → pip install six
          py → def f():⏎    # your code⏎f()
          py → key = # yours
          js → Blob read(File file)
          css → a { color: %%accent%% }
          css → a { color: {{accent}} }
          py → app.py:4 main:⏎    a: [1] (list)
          sh → [t+0.2] Sent
          ts → await hash(..);
          py → for line in lines:
          py → a <lib.Item object at 0x10f>
          sh → [program] completions bash
          sh → >> parse x 2 ops/sec (89 runs sampled)
          py → open(path[, mode])
          py → load(path: str) -> Doc
          py → return self.size
          py → f(a=1, ...)
          js → new Search(<haystack>, [keys])
          js → new Handler([ <func> callback ])
          py → connect(host=<your host>)
          py → r⏎<Response [200]>
          json → {"port": <number>}
          sh → parse x 2,232 ops/sec (89 runs sampled)
          sh → ● expand
          sh → app/⏎  main.c
          sh → npm install <package>
          json → {"a": 1, ...}
          css → a { ... }
          yaml → a:⏎  b: 1⏎  ...
          """)
  void aSketchIsNotChecked(String label, String code) {
    assertThat(isChecked(label, code)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          js → console.log(sum(1, 2);
          js → render(<b> bold </b>)
          py → import os⏎def read(path)⏎  return path
          py → first   = a   if b   else c
          py → print "old"
          js → const   a   = 1
          sh → for a in b c⏎  echo $a⏎done
          ts → type A = 1⏎function f(a = 1) {}
          js → #!/usr/bin/env node⏎run()
          py → a = (7⏎  // 2)
          yaml → a: [b]⏎c: d
          ts → function open(options: { mode?: number }) {}
          ts → const a = f(b ? { c: 1 } : d)⏎  < 3
          py → import a⏎def foo():
          py → @a⏎def foo():⏎    x = 1⏎    if x:
          py → print(a < b
          sh → if (cd a); then ls; fi
          sh → greet () { echo "hi (you)"; }
          sh → ls a/ # all (sorted)
          js → app.use((req, res) => res.end())
          js → f(...args, [, b], c ? d : e)
          js → outer: for (;;) {}
          js → if (a)⏎{⏎  b()⏎}
          js → const s = '...' // ...
          js → const x = ;
          js → f(/* no options */); g(a, /* last */)
          js → for (/* each */ const a of b) {}
          js → switch (a) { default: // nothing⏎}
          js → node in graph
          js → f()⏎// It prints:⏎// 1⏎g()
          js → f(() => {⏎  // ...⏎  g()
          ts → @Injectable()⏎class A {}
          ts → make<A>();
          py → @cache⏎def f(): pass
          py → def f():⏎    ...⏎f()
          py → a[..., 0]
          py → with a as b
          js → 1..toFixed(); f(...a)
          ts → const a: Box<A> = b; f<A>.c
          py → import a as b
          ts → class A<⏎  T⏎> extends B {}
          py → def f():⏎    # why⏎    g()
          py → a = 1⏎if a:
          sh → [ -f a ] && ls
          js → Function read(file) {}
          css → a { width: 1%; content: '%%' }
          sh → [-f a] && ls
          sh → { ls; } > out
          ts → const n: number = "a";
          ts → function f(a: string): void;⏎function f(a: any): { b: 1 } { return a }
          ts → declare function f(): void;⏎interface A { f(): void }
          ts → class A {⏎  f(): void {}⏎  g = () => h()⏎}
          ts → useState<string>(1)
          ts → x.nope
          py → def f(a) -> tuple[int, ...]: ...
          py → print(nope
          sh → sort <in >out
          json → {"a": "..." "b": 1}
          """)
  void codeIsChecked(String label, String code) {
    assertThat(isChecked(label, code)).isTrue();
  }

  private boolean isChecked(String label, String code) {
    VirtualDocument document = markdown.plan(blocks(label, code)).get(0);
    return document.toHost(document.parts().get(0).span(), Feature.DIAGNOSTICS).isPresent();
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
