# With the jar in $INTARSIA_HOME/handlers: intarsia script --install try.yaml
version: 1
files: {}
config: {handlers: {asciidoc: {attributes: {version: "2.1"}}}}
steps:
  - open: guide.adoc
    text: |
      :product: Loom

      {product} {version} needs {nothing}.

      [source,css]
      ----
      a { colr: red }
      ----
  - hover: "{‸product}"
    contains: Loom
  - diagnostics:
    is:
      - {text: "{nothing}", source: asciidoc}
      - {text: colr, line: 7}
