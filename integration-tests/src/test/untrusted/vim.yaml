- never: [script]
  open: README.md
  files:
    README.md: |
      ```vim
      strlen("a")
      ```
    plugin/a.vim: call writefile([], 'MARKS/script')
    .exrc: call writefile([], 'MARKS/script')
  shims: [node]
  finds: in bytes
