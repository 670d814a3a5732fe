- open: README.md
  files:
    README.md: |
      ```dockerfile
      FROMM alpine
      ```
  shims: [node]
  finds: Unknown instruction
