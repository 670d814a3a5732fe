version: 1
files: {}
steps:
  - open: a.md
    text: |
      ```dockerfile
      FROM debian
      RUNN true
      ```
  - hover: FROM
    contains: baseImage
  - diagnostics:
    contains: {text: RUNN, line: 3, severity: error}
  - edit: RUNN
    with: RUN
  - diagnostics:
    is: []
