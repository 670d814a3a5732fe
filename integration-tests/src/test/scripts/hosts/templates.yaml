version: 1
files: {}
steps:
  - case: the code around the tags of a template is checked
  - open: page.html.j2
    text: |
      {% if dev %}<script defer>{% else %}<script>{% endif %}
        const user = {% if user %}{{ user|tojson }}{% else %}null{% endif %};
        const   items = [1 2];
      </script>
      <p style="colr: {{ color|default("red") }}">{{ text }}</p>
  - diagnostics:
    is: [{line: 3, severity: error}, {text: colr}]
  - hover: <‸p
    contains: paragraph
  - rename: const ‸user
    to: person
    is: [{line: 2}]
  - format:
    unchanged: true

  - case: so is that of a page whose name does not tell
  - open: page.html
    text: |
      <script>
        {% load static %}
        fetch("{% url "a" %}", { id: {{ id }} } b);
      </script>
  - diagnostics:
    is: [{text: b, line: 3, severity: error}]

  - case: a chart of Helm is YAML
  - open: templates/service.yaml
    language: helm
    text: |
      {{- if .Values.enabled }}
      name: {{ include "name" . }}
      labels:
        {{- toYaml .Values.labels | nindent 2 }}
      port: 1
       target: 2
      {{- end }}
  - diagnostics:
    contains: [{line: 5, severity: error}]
    lacks: [{line: 1}, {line: 2}, {line: 4}, {line: 7}]

  - case: the bindings of lit, and the styles of Angular
  - open: view.ts
    text: |
      declare const html: (...parts: unknown[]) => string, f: string, Component: any;
      export const view = html`<input @click=${f} ?hidden=${f} .value=${f} ?requ‸>`;
      @Component({ styles: [`a { colr: red; b { color: red } }`] }) export class A {}
  - complete:
    contains: {label: required}
  - hover: "@cl‸ick"
    contains: pointing device
  - hover: "?hid‸den"
    contains: no longer
  - diagnostics:
    is: [{text: colr}]
