version: 1
root: false
config:
  servers: {ruff: {enabled: false}}
files: {}
steps:
  - case: a file works with no workspace
  - open: a.md
    text: |
      ```ts
      const count: number = "one";
      ```

      ```py
      print(nope)
      ```
  - diagnostics:
    is: [count, nope]

  - case: so does an untitled buffer
  - open: untitled:Untitled-1
    text: |
      ```py
      size = 1
      print(size, nope)
      ```
  - diagnostics:
    is: [nope]
  - definition: size,
    is: [{file: "untitled:Untitled-1", line: 2}]
