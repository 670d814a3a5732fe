version: 1
files:
  katex/intarsia.toml: |
    [handlers.math]
    backend = "katex"
    macros = { RR = '\mathbb{R}', norm = '\lVert #1 \rVert' }
  none/intarsia.toml: "handlers.math.backend = 'none'"
steps:
  - case: completion
  - open: a.md
    text: |
      > Let $\alp‸$ be.
  - complete:
    contains: [{label: \alpha, detail: α}, \frac]
    lacks: [pmatrix, \R]
  - complete:
    accept: \alpha
    becomes: |
      > Let $\alpha$ be.
  - open: snippet.qmd
    text: "$$\n\\fr‸\n$$\n\n$$\\begin{pm}$$\n\nStill typing $\\bet\n"
  - complete:
    accept: \frac
  - complete: "{pm‸}"
    accept: pmatrix
    becomes: "$$\n\\frac{}{}\n$$\n\n$$\\begin{pmatrix}  \\end{pmatrix}$$\n\nStill typing $\\bet\n"
  - complete: \bet‸
    contains: \beta
  - diagnostics:
    is: []

  - case: hover
  - open: hover.md
    text: $\frac{\alpha}{2} \begin{cases} a \end{cases}$
  - hover: \fr‸ac
    contains: ['\frac{numerator}{denominator}', A fraction.]
  - hover: \al‸pha
    contains: α U+03B1 greek small letter alpha
  - hover: ca‸ses
    contains: Cases beside a brace.

  - case: each fault stays in its formula
  - open: faults.md
    line-ending: crlf
    text: |
      $\alpah$, $x^{2$, $y}$ and $\{ \\ % \nope {$.

      $$
      \begin{matrix} a \end{pmatrix}

      ```math
      \begin{aligned} \begin{nope} \end{nope}
      ```

      It costs $5 and $10, or `$\code$`.
  - diagnostics:
    is:
      - {text: \alpah, severity: warning, code: unknown-command, message: {$contains: Did you mean \alpha?}}
      - {text: "{", column: 14, code: unbalanced-brace}
      - {text: "}", column: 21, code: unbalanced-brace}
      - {text: pmatrix, line: 4, code: mismatched-environment}
      - {text: aligned, line: 7, code: mismatched-environment}
      - {text: nope, code: unknown-environment}

  - case: macros of the document
  - open: macros.md
    text: |
      $\pair{a}{b} \E \dv{x}$

      $$\newcommand{\pair}[2]{(#1, #2)} \def\E{\mathbb E} \require{physics}$$
  - diagnostics:
    is: []
  - hover: \pa‸ir
    contains: ['\pair{#1}{#2}', '(#1, #2)']
  - edit: \require{physics}
    with: ""
  - diagnostics:
    is: [{text: \dv}]

  - case: the backend and macros of the config
  - open: katex/a.md
    text: $\R \RR \norm{x} \bbox{x}$
  - diagnostics:
    is: [{text: \bbox, message: {$contains: KaTeX}}]
  - complete: \nor‸m
    contains: {label: \norm, detail: '\norm{#1}'}
  - open: none/a.md
    text: $\nope$
  - diagnostics:
    is: []
