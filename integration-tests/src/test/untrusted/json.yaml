- never: [prettier-config]
  open: README.md
  files:
    README.md: |
      ```json
      {"a": 1 "b": 2}
      ```
    .prettierrc.js: JS(prettier-config)
  shims: [node]
  finds: Expected comma
