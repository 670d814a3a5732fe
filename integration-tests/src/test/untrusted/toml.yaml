- open: README.md
  files:
    README.md: |
      ```toml
      a = = 1
      ```
  shims: [tombi]
  finds: expected
