version: 1
files: {}
config:
  languages:
    typescript: {serve-files: false}
    markdown: {serve-files: false}
steps:
  - open: a.ts
    text: |
      function plain() {
        return 1;
      }
      const style = css`
        a { color: ${plain()}; }
      `;

  - case: outside the regions there is no answer, not an empty one
  - {request: textDocument/documentHighlight, at: plain, is: null}
  - {request: textDocument/completion, at: plain, is: null}
  - {request: textDocument/codeAction, over: plain, params: {context: {diagnostics: []}}, is: null}
  - request: textDocument/rangeFormatting
    over: return 1
    params: {options: {tabSize: 2, insertSpaces: true}}
    is: null

  - case: nor for what no server of a region offers
  - {request: textDocument/semanticTokens/full, is: null}

  - case: an editor can ask whether a place is served, and a hole is not
  - {request: intarsia/regionAt, at: color, is: {language: css, range: {line: 5}}}
  - {request: intarsia/regionAt, at: plain, is: null}
  - {request: intarsia/regionAt, at: "${pl‸ain", is: null}

  - case: a file that is served whole is one region
  - open: a.css
    text: "a {}"
  - {request: intarsia/regionAt, at: a, is: {language: css}}

  - case: headings are left to the editor with their file
  - open: a.md
    text: "# Title\n\nProse\n"
  - {request: textDocument/documentSymbol, is: null}
  - {request: textDocument/foldingRange, is: null}

  - case: colours are a list even so, as the protocol demands
  - {request: textDocument/documentColor, is: []}
