- never: [prettier-config]
  open: README.md
  files:
    README.md: |
      ```yaml
      {a: 1,   a: 2}
      ```
    .prettierrc.js: JS(prettier-config)
  shims: [node]
  finds: must be unique
