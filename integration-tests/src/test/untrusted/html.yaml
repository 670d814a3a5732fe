- never: [prettier-config]
  open: README.md
  files:
    README.md: |
      ```html
      <div>a</div>
      ```
    .prettierrc.js: JS(prettier-config)
  shims: [node]
  finds: The div element
