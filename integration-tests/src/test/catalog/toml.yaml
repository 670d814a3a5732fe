version: 1
files: {}
steps:
  - open: a.md
    text: |
      ```toml
      a = 1
      a = 2
      ```
  - diagnostics:
    contains: {text: a, line: 3, code: duplicate-key}
