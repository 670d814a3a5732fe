package org.intarsia.parsers.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Lexeme;
import org.intarsia.parsers.language.Lexemes;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningGuardTest {
  private static final RegionParser PARSER =
      new RegionParser(Languages.builtIn(), RegionParser.builtInHandlers());

  private static String lines(String written) {
    return written.replace('⏎', '\n').replace('⇥', '\t') + "\n";
  }

  private static MeaningGuard guardOf(RegionNode node) {
    return MeaningGuard.of(new DocumentPlanner(Languages.builtIn()).alone(node));
  }

  private static MeaningGuard guardOf(String info, String code) {
    return guardOf(
        PARSER.parse("~~~~" + info + "\n" + code + "~~~~\n", "markdown", "a.md").nodeAt(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          js → a=b+1;c('d') → a = b + 1;⏎c("d");
          js → a()⏎b() → a();⏎b();
          jsx → x=<p>⏎a⏎b</p> → x = <p>⏎  a⏎  b</p>
          jsx → x=<p style={{a:1}}/> → x = <p style={{ a: 1 }} />
          json → {"a":[1]} → {⏎  "a": [⏎    1⏎  ]⏎}
          css → a>b,c{top:0!important} → a > b,⏎c {⏎  top: 0 !important⏎}
          css → @media(min-width:1px){a{}} → @media (min-width: 1px) {⏎  a {}⏎}
          html → <ul><li>a   b</li></ul> → <ul>⏎  <li>a b</li>⏎</ul>
          html → <style>a{top:0}</style> → <style>⏎  a { top: 0 }⏎</style>
          vue → <a :b="c+1"><B/>{{d}}</a> → <a :b="c + 1">⏎  <B />{{ d }}</a>
          sh → if a⏎then b;c⏎fi → if a; then⏎  b⏎  c⏎fi
          sh → a=`b  c`|d > e → a=$(b c) | d >e
          sh → case a in b) c⏎esac → case a in⏎b) c ;;⏎esac
          sh → a \\⏎    > b → a \\⏎  >b
          sh → function f⏎{ a; } → function f {⏎  a⏎}
          sql → SELECT a,b from t where c=-1 → select⏎  a,⏎  b⏎from t where c = -1
          yaml → a:⏎- 'b'⏎- [c,d] → a:⏎  - "b"⏎  - [⏎      c,⏎      d,⏎    ]
          toml → a=[1,2]⏎b='c' → a = [⏎  1,⏎  2,⏎]⏎b = "c"
          py → if a:⏎  b=1 → if a:⏎    b = 1
          c → #define A 1⏎int b[][1]={{1}}; → #define A 1⏎int b[][1] = { { 1 } };
          """)
  void layoutIsTakenWhole(String label, String before, String after) {
    assertThat(guardOf(label, lines(before)).layoutOf(lines(after)))
        .isEqualTo(new Verdict(lines(after), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          js → a=b==c → a = b === c → a = b == c
          js → function f(){return⏎a} → function f() { return a } → function f() { return⏎a }
          js → a=`b⏎c` → a = `b⏎  c` → a = `b⏎c`
          js → a;⏎(b) → a⏎(b) → a;⏎(b)
          jsx → a=<p>b </p> → a = <p>b</p> → a = <p>b </p>
          css → a :hover{} → a:hover {} → a :hover {}
          css → a{top:calc(1 + 2)} → a { top: calc(1+2) } → a { top: calc(1 + 2) }
          css → a{@apply b:c;} → a { @apply b: c; } → a { @apply b:c; }
          html → <p><b>a</b><i>b</i></p> → <p>⏎<b>a</b>⏎<i>b</i>⏎</p> → <p>⏎<b>a</b><i>b</i>⏎</p>
          html → <p  a="b  c"> → <p a="b c"> → <p a="b  c">
          html → <textarea>a  b</textarea> → <textarea>a b</textarea> → <textarea>a  b</textarea>
          html → <script>a=`b⏎c`</script> → <script>⏎  a=`b⏎  c`⏎</script> → <script>⏎  a=`b⏎c`⏎</script>
          html → <p  a="{{ b("c") }}"> → <p a="{{ b(" c") }}"> → <p a="{{ b("c") }}">
          html → <p  a⏎b> → <p a b> → <p a⏎b>
          sh → a  ${b[c-d]} → a ${b[c - d]} → a ${b[c-d]}
          sh → a  $((b[c-d]+1)) → a $((b[c - d] + 1)) → a $((b[c-d] + 1))
          sh → a  b 2 >c → a b 2>c → a b 2 >c
          sh → a  `b \\$c` → a $(b \\$c) → a `b \\$c`
          sh → a  <<E⏎ b⏎E → a <<E⏎b⏎E → a <<E⏎ b⏎E
          sh → PS> a⏎b  c → PS >a⏎b c → PS> a⏎b c
          sh → a  b://c?d=1&e=2 → a b://c?d=1 &⏎e=2 → a b://c?d=1&e=2
          sql → select  a=NULL → select a is NULL → select a = NULL
          sql → select  X'ff' → select X 'ff' → select X'ff'
          sql → select  a from Users → select a from users → select a from Users
          sql → select  a@>$1 → select a @ > $ 1 → select a @>$1
          yaml → a:   '1' → a: 1 → a: '1'
          yaml → a:⏎  b: 1 → a:⏎b: 1 → a:⏎  b: 1
          yaml → a:   {{ b }} → a: { { b } } → a: {{ b }}
          yaml → a:⏎    b: {{ c | nindent 6 }} → a:⏎  b: {{ c | nindent 6 }} → a:⏎    b: {{ c | nindent 6 }}
          py → if a:⏎  b⏎c → if a:⏎  b⏎  c → if a:⏎  b⏎c
          c → a=b- -c; → a = b --c; → a = b - -c;
          c → #define A (b) → #define A(b) → #define A (b)
          """)
  void whatChangesMeaningIsWithheldAndTheRestIsTaken(
      String label, String before, String after, String safe) {
    Verdict verdict = guardOf(label, lines(before)).layoutOf(lines(after));

    assertThat(verdict.text()).isEqualTo(lines(safe));
    assertThat(verdict.objection()).isNotNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          py → a=(1)⏎#> 1⏎#b → a = 1⏎# > 1⏎# b → a = 1⏎#> 1⏎# b
          py → --8<-- 'a'⏎b=1 → --8 < --"a"⏎b = 1 → --8<-- 'a'⏎b = 1
          py → a={{ b }} → a = {{b}} → a = {{ b }}
          py → a='{{ b }}' → a = "{{ b }}" → a = "{{ b }}"
          {python} → a( 1 );  # b → a(1)  # b → a(1);  # b
          js{2} → a( 1 )⏎b( 2 )⏎c;d → a(1);⏎b(2);⏎c;⏎d; → a(1);⏎b(2);⏎c;⏎d;
          js{2} → a;b⏎c → a;⏎b;⏎c; → a;b⏎c
          py hl_lines="1 3" → a⏎⏎⏎b → a⏎⏎b → a⏎⏎⏎b
          js → a(1,2) // [!code ++] → a(⏎  1,⏎  2,⏎) // [!code ++] → a(1,2) // [!code ++]
          js → // highlight-next-line⏎a;b → // highlight-next-line⏎a;⏎b; → // highlight-next-line⏎a;b
          ts → let  a⏎//   ^? → let a;⏎//   ^? → let  a⏎//   ^?
          """)
  void aVouchedFormatterStillLeavesWhatOtherToolsRead(
      String info, String before, String after, String safe) {
    assertThat(guardOf(info, lines(before)).rewriteOf(lines(after)).text()).isEqualTo(lines(safe));
  }

  @Test
  void theTokensAtAHoleStay() {
    MeaningGuard guard =
        guardOf(PARSER.parse("a <<PY\nf( '$b' )\nc=[$d]\nPY\n", "shellscript", "a.sh").nodeAt(1));

    assertThat(guard.rewriteOf("f(\"x\")\nc = [x]\n").text()).isEqualTo("f('x')\nc = [x]\n");
    assertThat(guard.rewriteOf("f('x')\nc = [\n  x,\n]\n").text()).isEqualTo("f( 'x' )\nc=[x]\n");
    assertThat(guard.changesHoles("f(\"x\")\nc=[x]\n")).isTrue();
    assertThat(guard.changesHoles("import e\nf('x')\nc=[x]\n")).isFalse();
  }

  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of("js tsx json css scss html vue sh sql yaml toml py c zig".split(" ", 0));
  }

  @Provide
  Arbitrary<String> scraps() {
    String pieces =
        "a|b1| |  |⏎|⏎  |⇥|;|;;|,|:|: |- |'|\"|`|\\|\\⏎|$|${|$(|$((|(|)|[|]|{|}|{{|}}|<|>|<<E⏎|E⏎|</|/>"
            + "|<pre>|<script>|</script>|<p |=|#|#>|//|/*|*/|--|<!--|-->|&|@|!|%|\\||case |😀|é|.|?|\r⏎";
    return Arbitraries.of(pieces.split("(?<!\\\\)\\|", 0))
        .list()
        .ofMaxSize(14)
        .map(list -> lines(String.join("", list)));
  }

  @Property(seed = "13", tries = 3000)
  void whateverAFormatterAnswersTheLexemesStay(
      @ForAll("languages") String label,
      @ForAll("scraps") String shared,
      @ForAll("scraps") String one,
      @ForAll("scraps") String other) {
    String before = (shared + one).replace("\r", "");
    MeaningGuard guard =
        MeaningGuard.of(
            new DocumentPlanner(Languages.builtIn())
                .alone(RegionNode.grow(before, Languages.builtIn().idOf(label), any -> List.of())));
    String language = Languages.builtIn().idOf(label);

    assertThat(guard.layoutOf(before).text()).isEqualTo(before);
    assertThat(guard.rewriteOf(before).text()).isEqualTo(before);
    assertThat(keys(language, guard.layoutOf(shared + other).text()))
        .isEqualTo(keys(language, before));
  }

  private static List<String> keys(String language, String text) {
    return Lexemes.of(language, text).stream().map(Lexeme::key).toList();
  }
}
