version: 1
files: {}
config:
  regions:
    - {files: ["*.rb"], language: json, begin: '<<~JSON\n', end: '^\s*JSON$'}
steps:
  - case: holes in a template cause no false error, and outlast formatting
  - open: styles.ts
    text: |
      declare const css: (...parts: unknown[]) => string, c: string, mixin: string, w: number;
      export const box = css`color:${c}; ${mixin};   width:${w}px;`;
      export const r = /`/; // css`x`
      export const bad = css`--gap: 1px; colr: red; margin: var(--gap); displ‸`;
  - complete:
    accept: display
  - edit: "display: ⟦⟧;"
    with: block
  - diagnostics:
    is: [{text: colr, line: 4}]
  - hover: wi‸dth
    contains: width of the content area
  - definition: var(--g‸ap)
    is: [{line: 4, column: 24}]

  - case: a hole belongs to the host's own server
  - hover: ${mi‸xin}
    contains: "mixin: string"
  - format:
    contains: {line: 2}
  - hover: "color: ${‸c};"
    contains: "c: string"
  - hover: "width: ${‸w}px;"
    contains: "w: number"
  - hover: ${mi‸xin};
    contains: "mixin: string"
  - format:
    unchanged: true

  - case: a marked string in Python
  - open: marked.py
    text: |
      # language=css
      SHEET = """
          :root { --gap: 1px; }
          a { colr: red; margin: var(--gap); }
      """
  - diagnostics:
    is: [{text: colr, line: 4}]
  - hover: mar‸gin
    contains: margin
  - complete: "a { ‸colr"
    contains: color
  - definition: var(--g‸ap)
    is: [{line: 3}]
  - rename: var(--g‸ap)
    to: --space
    is: [{line: 3}, {line: 4}]

  - case: a marked text block in Java
  - open: Marked.java
    text: |
      class Marked {
        // language=css
        String sheet = """
            :root { --gap: 1px; }
            a { colr: red; margin: var(--gap); }
            """;
      }
  - diagnostics:
    is: [{text: colr, line: 5}]
  - hover: mar‸gin
    contains: margin
  - complete: "a { ‸colr"
    contains: color
  - definition: var(--g‸ap)
    is: [{line: 4}]
  - rename: var(--g‸ap)
    to: --space
    is: [{line: 4}, {line: 5}]

  - case: a here-document
  - open: report.sh
    text: |
      #!/bin/sh
      python3 <<'PY'
      total = 3
      print(total.bit_length(), nope)
      PY
  - diagnostics:
    contains: {text: nope, line: 4, severity: error}
    lacks: {source: shellcheck}
  - hover: print(to‸tal
    contains: total
  - complete: total.‸bit
    contains: bit_count
  - definition: print(to‸tal
    is: [{line: 3}]
  - rename: print(to‸tal
    to: count
    is: [{line: 3}, {line: 4}]

  - case: a rule in the config
  - open: data.rb
    text: |
      DATA = <<~JSON
        { "a": 1 "b": 2 }
      JSON
  - diagnostics:
    is: [{text: '"b"', line: 2}]

  - case: MDX imports are code, and its JSX is not Markdown
  - open: page.mdx
    text: |
      export const title = "Walnut";

      <Card>
        ```ts
        const size: number = "big";
        size.toFixed();
        ```
      </Card>
  - diagnostics:
    is: [{text: size, line: 5, code: 2322}]
  - hover: const ti‸tle
    contains: Walnut
  - complete: size.‸toFixed
    contains: toPrecision
  - definition: si‸ze.toFixed
    is: [{line: 5}]
  - rename: si‸ze.toFixed
    to: width
    is: [{line: 5}, {line: 6}]
