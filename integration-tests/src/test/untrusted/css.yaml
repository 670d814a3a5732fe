- never: [prettier-config]
  open: README.md
  files:
    README.md: |
      ```css
      a { colr: red }
      ```
    .prettierrc.js: JS(prettier-config)
  shims: [node]
  finds: Unknown property
