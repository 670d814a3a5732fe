package org.intarsia.parsers.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateFileHandlerTest {
  private static final String PAGE =
      """
      {% extends "base.html" %}{# <script>old(</script> #}
      {% if dev %}<script defer>{% else %}<script>{% endif %}
      const user = {% if user %}{{ user|json }}{% else %}null{% endif %};
      const ids = { {% for i in ids %}{% if not loop.first %},{% endif %}a: 1{% endfor %} };
      {% if a %}one();{% else %}two({% url 'b' %});{% endif %}
      </script>
      <p onclick="go('{{ a|default:"b" }}')">
      """;

  private static List<String> documents(String file, String text) {
    return HandlerTester.of(file).documents(text).stream().map(String::strip).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.html", "a.html.j2", "a.NJK", "a.twig", "a.liquid"})
  void aScriptIsSeenAsOneWayInWhichItMayBeFilledIn(String file) {
    assertThat(documents(file, "\uFEFF" + PAGE.replace("\n", "\r\n")))
        .asString()
        .contains("const user = x;\nconst ids = { a: 1 };\none();two(x);", "go('x')")
        .doesNotContain("old", "{%", "<script>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
      a.html.erb  ¦ <script>f(<% if a %><%= b %><% else %>2<% end %><%# c %>)</script> ¦ f(x)
      a.js.erb    ¦ <% a.each do |b| %>f(<%= b %>);<% end %>                          ¦ f(x);
      a.php       ¦ <script>f(<?php if ($a > 1) { ?>1<?php } else { ?>2<?php } ?>, <?php echo $b; ?>)</script> ¦ f(1, x)
      a.blade.php ¦ <script>f(@if (g($a))@json($b)@else 2 @endif{{-- c --}}, {!! $d !!})</script> ¦ f(x, x)
      a.blade.php ¦ <style>@media print { a { color: {{ $c }} } }</style>             ¦ @media print { a { color: x } }
      a.html      ¦ <script>f({{ if .A }}{{ .B }}{{ else }}2{{ end }})</script>        ¦ f(x)
      a.html      ¦ <script>f({{ end }}, {% raw %}"{{ a }}"{% endraw %})</script>      ¦ f(x, "{{ a }}")
      a.json.j2   ¦ {"a": {{ b }}}                                                     ¦ {"a": 1}
      """)
  void eachEngineHasItsTagsHidden(String file, String text, String seen) {
    assertThat(documents(file, text)).last().isEqualTo(seen);
  }

  @Test
  void aChartIsYamlWithHoles() {
    String chart =
        "a: {{ .Values.a }}\n{{- if .Values.b }}\nb: 1\n{{- else }}\nb: 2\n{{- end }}\nc: {{- include \"c\" . | nindent 2 }}\n  d: 1\n";
    assertThat(documents("chart/templates/a.yaml", chart))
        .containsExactly("a: x3\n\nb: 1\n\nc: \n  d: 1");
    assertThat(documents("config/a.yaml", chart)).isEmpty();
  }

  @Test
  void aTaskOfAnsibleIsAScriptWithHoles() {
    assertThat(
            documents(
                "site.yml",
                "- hosts: all\n  tasks:\n    - block:\n        - shell: ls {{ dir }}\n- run: a\n  shell: bash\n"))
        .containsExactly("#!/bin/sh\nls ${X:?}");
  }

  @ParameterizedTest
  @CsvSource({
    "a.php, <?php echo \"<p>\";",
    "nginx.conf.j2, listen {{ port }};",
    "a.py.j2, x = '<p>'"
  })
  void whatMakesNoServedLanguageHasNoRegion(String file, String text) {
    assertThat(documents(file, text)).isEmpty();
  }

  @Test
  void aRuleOfTheUserTakesThePlaceOfTheHost() {
    RegionHandler own =
        new RegionHandler() {
          @Override
          public Set<String> languages() {
            return Set.of("jinja");
          }

          @Override
          public List<Region> regions(Host host) {
            return List.of(new Excerpt(host.text(), 3, 4).asInline("sql").build());
          }
        };
    assertThat(HandlerTester.of("a.j2", own).regions("<p>1</p>")).containsExactly("sql:1");
  }

  @Test
  void anEditLeavesTheTagsAlone() {
    HandlerTester tester = HandlerTester.of("a.html.j2");
    assertThat(tester.replace(PAGE, "one", "first")).isEqualTo(PAGE.replace("one", "first"));
    assertThatThrownBy(() -> tester.replace(PAGE, "two(x)", "two(1)"))
        .isInstanceOf(EditRefusedException.class);
    assertThat(tester.parse(PAGE).children()).allMatch(node -> node.region().isFrozen());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.html", "a.j2", "a.erb", "a.php", "a.blade.php", "a.yaml.j2"})
  void damagedTemplatesParseAndTheirEditsAreExact(String file) {
    assertThat(
            HandlerTester.of(file)
                .fuzz(PAGE + "<style>a { <% b do %><?= $c ?>@if (d) e: f @endif }</style>", 5, 400))
        .isPositive();
  }
}
