version: 1
files: {}
steps:
  - case: the features of a style sheet
  - open: README.md
    text: |
      # Theme

      ```css
      :root { --accent: #ff0000; }
      a {
        color: var(--accent);
        colr: blue;
        display: ;
      }
      ```
  - diagnostics:
    contains: {text: colr, line: 7, code: unknownProperties}
  - hover: "color:"
    contains: Sets the color
  - definition: var(--‸accent)
    is: [{file: README.md, line: 4}]
  - complete: "display: ‸"
    accept: grid
  - actions: colr
    accept: Rename to 'color'
  - rename: var(--‸accent)
    to: --brand
    becomes: |
      # Theme

      ```css
      :root { --brand: #ff0000; }
      a {
        color: var(--brand);
        color: blue;
        display: grid;
      }
      ```
  - diagnostics:
    is: []

  - case: colours
  - request: textDocument/documentColor
    is:
      - {range: {text: "#ff0000"}, color: {red: 1, green: 0, blue: 0}}
      - {range: {text: blue}, color: {red: 0, green: 0, blue: 1}}
  - request: textDocument/colorPresentation
    over: "#ff0000"
    params: {color: {red: 0, green: 1, blue: 0, alpha: 1}}
    contains: {label: "#00ff00", textEdit: {range: {text: "#ff0000", line: 4}}}

  - case: a change of the editor's settings reaches the child
  - open: README.md
    text: |
      ```css
      a { colr: blue; }
      ```
  - diagnostics:
    is: [{text: colr, severity: warning}]
  - configure: {css: {lint: {unknownProperties: error}}}
  - diagnostics:
    is: [{text: colr, severity: error}]
    eventually: true
