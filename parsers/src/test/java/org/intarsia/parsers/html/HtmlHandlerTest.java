package org.intarsia.parsers.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlHandlerTest {
  private final HandlerTester html = HandlerTester.of("a.html");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- <script>x(</script> -->",
        "<textarea><script>x(</script></textarea>",
        "<title><style>x</style></title>",
        "<a title='<script>x</script>' online=\"x\">",
        "<script type=\"text/template\"><b>x</b></script>",
        "<script src=a.js></script>",
        "<p style={{w}}>",
        "<plaintext></plaintext><script>x</script>"
      })
  void findsNoRegion(String text) {
    assertThat(html.regions(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          <SCRIPT TYPE=module>x</SCRIPT > → javascript:x
          <script lang='ts' generics="T extends A<B>">x</script> → typescript:x
          <script type="application/ld+json">1</script> → json:1
          <script type=importmap>1</script> → json:1
          <script type="text/babel">x</script> → javascriptreact:x
          <script/>x → javascript:x
          <!--><script>a</scripts></script> → javascript:a</scripts>
          <script><!--<script></script>--></script> → javascript:<!--<script></script>-->
          <style lang=en>a&amp;{}</style> → css:a&amp;{}
          <svg><title/><style>a&gt;b{}</style></svg> → css:a>b{}
          <p STYLE = color:red style=b> → css:color:red
          <a onclick="if (a &amp;&amp; b) return go(&quot;&#120;&#x22;)"> → javascript:if (a && b) return go("x")
          """)
  void findsOneRegion(String text, String region) {
    assertThat(html.regions(text)).containsExactly(region);
  }

  @Test
  void classicScriptsAndHandlersShareAScopeAndModulesDoNot() {
    assertThat(
            html.documents(
                "<a onclick=go()><script>function go() {}</script><script type=module>m</script><p"
                    + " style=''>"))
        .containsExactly("(function (event) {go()\n})\n;\nfunction go() {}", "m", "x{}");
  }

  @Test
  void aHandlerSeesTheScriptBelowIt() {
    assertThat(html.documents("<a onclick='return go()'><script>const go = () => 1</script>"))
        .hasSize(1);
  }

  @Test
  void aOneLineStyleGrowsAtTheIndentationOfItsTag() {
    assertThat(html.replace("  <style>a{b:c}</style>", "a{b:c}", "a {\n  b: c\n}"))
        .isEqualTo("  <style>a {\n    b: c\n  }</style>");
  }

  @Test
  void anEditKeepsIndentationAndWritesReferences() {
    assertThat(html.replace("  <style>\r\n    a{b:c}\r\n  </style>", "a{b:c}\n", "a {\n  b: c;\n}"))
        .isEqualTo("  <style>\r\n    a {\r\n      b: c;\r\n    }\r\n  </style>");
    assertThat(html.replace("<a onclick=\"go(x)\">", "x", "a && \"b\""))
        .isEqualTo("<a onclick=\"go(a &amp;&amp; &quot;b&quot;)\">");
  }

  @Test
  void anEditThatWouldEndTheScriptIsRefused() {
    assertThatThrownBy(() -> html.replace("<script>x</script>", "x", "'</script>'"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aScriptWithTemplateTagsIsCheckedButNotFormatted() {
    Region script = html.parse("<script>let a = {{ a|safe }}</script>").children().get(0).region();
    assertThat(script.allows(Feature.DIAGNOSTICS)).isTrue();
    assertThat(script.allows(Feature.FORMATTING)).isFalse();
  }

  @Test
  void readsSvg() {
    assertThat(
            HandlerTester.of("a.svg")
                .regions("<svg style='a:b'><script/><style><![CDATA[a>b{}]]></style></svg>"))
        .containsExactly("css:a:b", "css:a>b{}");
  }

  @Test
  void readsComponents() {
    String blocks = "<script lang=\"ts\">\n  a\n</script>\n<style lang=\"scss\">b</style>";
    assertThat(
            HandlerTester.of("a.svelte")
                .regions(
                    "<p a={b > '<script>'}"
                        + " c=\"{\"<style>\"}\">{`<style>`}<svelte:head><script>x</script></svelte:head>"
                        + blocks))
        .containsExactly("typescript:a\n", "scss:b");
    assertThat(
            HandlerTester.of("a.vue")
                .regions(
                    "<template><template/><script>x</script><p style='c'></template>" + blocks))
        .containsExactly("typescript:a\n", "scss:b");
    assertThat(
            HandlerTester.of("a.astro")
                .regions(
                    "---\n"
                        + "const a = '<style>'\n"
                        + "---\n"
                        + "<Title /><script>b</script><script is:inline>c</script>"))
        .containsExactly("typescript:const a = '<style>'\n", "typescript:b", "javascript:c");
  }

  @Test
  void anImportLandsInsideTheModuleScript() {
    String second = "<script>\n  let b\n</script>";
    assertThat(
            HandlerTester.of("a.svelte")
                .replace(
                    "<script module>\n  a\n</script>" + second, "a\n", "import a from 'a'\na\n"))
        .isEqualTo("<script module>\n  import a from 'a'\n  a\n</script>" + second);
  }

  @Test
  void readsHtmlBlocksInMarkdown() {
    assertThat(HandlerTester.of("a.md").regions("text\n\n> <style>\n> a{}\n>\n> </style>\n"))
        .containsExactly("html:<style>\na{}\n\n</style>\n", "css:a{}\n\n");
  }

  @Test
  void anEditPassesThroughEveryLevel() {
    String text =
        "> ```html\n> <script>\n>   css`\n>     a { b: ${c} d }\n>   `\n> </script>\n> ```\n";
    assertThat(HandlerTester.of("a.md").replace(text, " d }", " d;\n  e: '`' }"))
        .isEqualTo(text.replace(" d }", " d;\n>       e: '\\`' }"));
  }
}
