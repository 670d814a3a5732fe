version: 1
files:
  intarsia.toml: |
    [handlers.sveltex.verbatim.tikz]
    preamble = '\usepackage{tikz}\newcommand{\ownMacro}{x}'
config: {servers: {svelte: {enabled: false}}}
steps:
  - case: a fence
  - open: a.md
    text: |
      ```latex
      \section{One}\label{sec:one}
      See \ref{sec:‸one}.
      ```

      ```tex
      \begin{center} a \end{quote}
      ```
  - definition:
    eventually: true
    contains: {line: 2}
  - diagnostics:
    eventually: true
    is: [{line: 7, severity: error}]

  - case: an element, inside the project's preamble
  - open: b.sveltex
    text: |
      <TikZ>
        \ownM \usetikzl
        a}
      </TikZ>
  - complete: \ownM‸
    eventually: true
    contains: ownMacro
  - complete: \usetikzl‸
    contains: usetikzlibrary
  - diagnostics:
    eventually: true
    contains: {text: "}", line: 3}
