version: 1
files: {}
steps:
  - open: a.md
    text: |
      ```latex
      \section{One}\label{sec:one}
      See \ref{sec:‸one}.
      ```
  - definition:
    eventually: true
    contains: {line: 2}
