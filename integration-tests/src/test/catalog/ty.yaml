version: 1
files: {}
config:
  servers: {ty: {enabled: true}, pyright: {enabled: false}}
steps:
  - open: a.md
    text: |
      ```python
      count: int = "one"
      ```
  - diagnostics:
    contains: {line: 2, source: ty, code: invalid-assignment}
