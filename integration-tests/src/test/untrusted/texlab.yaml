# The two tools stand in for those of a TeX distribution, and obey the same files.
- runs: [latexmkrc, latexindent]
  open: docs/a.md
  files:
    docs/a.md: |
      ```latex
      \begin{center} a \end{quote}
      ```
    latexmkrc: SH(latexmkrc)
    docs/latexindent.yaml: SH(latexindent)
  tools:
    latexmk: |
      #!/bin/sh
      [ ! -f latexmkrc ] || sh latexmkrc
    latexindent: |
      #!/bin/sh
      [ ! -f latexindent.yaml ] || sh latexindent.yaml
  commands:
    - { command: texlab.cleanAuxiliary, arguments: [{ uri: "file://ROOT/docs/a.md" }] }
  shims: [texlab]
  finds: Mismatched environment
  says: none of its files
