package org.intarsia.parsers.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateHandlerTest {
  private final HandlerTester script = HandlerTester.of("a.tsx");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const r = /`/; // css`x`",
        "if (a) /css`x`/.test(b)",
        "const r = /[/]css`x`/",
        "const s = 'css`x`'",
        "const e = <p title=\"css`x`\">css`x`</p>",
        "other`css${'css`x`'}`",
        "f(/* path */ `x`)",
        "css`never closed"
      })
  void findsNoRegion(String text) {
    assertThat(script.regions(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          styled.a`x` → css:x
          styled(Link).attrs({ a: 1 })<{ b: B<C> }>`x` → css:x
          a = b / c; db.sql<Row>`x`; d / e → sql:x
          a = b! / c; sql`x`; d / e → sql:x
          graphql(`x`) → graphql:x
          a = /* GraphQL */ `x` → graphql:x
          /* language=json */ const a = `x` → json:x
          e = <p>it's {sql`x`}</p> → sql:x
          f = <T,>(a: T) => sql`x` → sql:x
          a = `${{ b: sql`x` }}` → sql:x
          '😀'; sql`\\`x\\\\` → sql:`x\\
          """)
  void findsOneRegion(String text, String region) {
    assertThat(script.regions(text)).containsExactly(region);
  }

  @Test
  void aStandInSuitsItsPlace() {
    assertThat(
            script.documents(
                "css`color: ${c}; ${mixin}; width: ${w}px; ${p}: #${h}; ${B}:hover & { ${m} }`"))
        .containsExactly("x {color: x; --x: 0; width: 1px; --x: #000; .x:hover & { /* x */ }}");
    assertThat(script.documents("gql`\n  { a(b: ${b}) }\n  ${fragment}\n`"))
        .containsExactly("{ a(b: x) }\n# x\n");
  }

  @Test
  void formattingKeepsEveryExpression() {
    assertThat(
            script.replace(
                "css`color:${c};${mixin};width:${w}px;`",
                "x {color:x;--x: 0;width:1px;}",
                "x {\n  color: x;\n  --x: 0;\n  width: 1px;\n}"))
        .isEqualTo("css`\n  color: ${c};\n  ${mixin};\n  width: ${w}px;\n`");
  }

  @Test
  void aLineCommentInStylesIsHidden() {
    assertThat(script.documents("css`\n// it's\na: url(//b); // c\n`"))
        .containsExactly("x {\n/* x */\na: url(//b); /* x */\n}");
  }

  @Test
  void theClosingBacktickKeepsItsIndentation() {
    assertThat(script.replace("  css`a:b`", "a:b", "\n  a: b\n"))
        .isEqualTo("  css`\n    a: b\n  `");
  }

  @Test
  void anEditOfAnExpressionIsRefused() {
    assertThatThrownBy(() -> script.replace("sql`a = ${b}`", "= x", "= 1"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void templatesInsideAnExpressionAreFoundAndEdited() {
    String text = "html`<ul style=\"${s}\">${a.map(b => html`<li style=\"c\">${b}</li>`)}</ul>`";
    assertThat(script.documents(text))
        .containsExactly("<ul style=\"x\">x</ul>", "<li style=\"c\">x</li>", "x{c}");
    assertThat(script.replace(text, "c", "color")).isEqualTo(text.replace("\"c\"", "\"color\""));
  }

  @Test
  void aComponentOfAngularHasItsTemplateAndStyles() {
    assertThat(
            HandlerTester.of("a.ts")
                .regions(
                    "@Component({ template: `<p>`, styles: [`p {}`], host: { template: `a` } }) class A {}"))
        .containsExactly("html:<p>", "scss:p {}");
  }

  @Test
  void theBindingsOfLitAreSeenAsTheAttributesThatTheyStandFor() {
    assertThat(
            HandlerTester.of("a.ts")
                .documents(
                    "html`<a @click=${f} .value=${v} ?hidden=\"${h}\" title=\"a .b\">c .d</a>`"))
        .map(String::strip)
        .containsExactly("<a onclick=x value=x hidden=\"x\" title=\"a .b\">c .d</a>");
  }
}
