version: 1
files: {}
steps:
  - open: a.md
    text: |
      ```vim
      echo strlen("a")
      ```
  - hover: strlen
    eventually: true
    contains: in bytes
