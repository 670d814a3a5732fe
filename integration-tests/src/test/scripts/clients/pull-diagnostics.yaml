version: 1
capabilities:
  textDocument: {publishDiagnostics: null}
files: {}
steps:
  - case: a client that only pulls gets the diagnostics of children that only push
  - open: a.md
    text: |
      ```ts
      const count: number = "one";
      ```

      ```yaml
      key: 1
      key: 2
      ```
  - diagnostics:
    is: [{text: count}, {line: 7}]
  - diagnostics:
    pushed: true
    is: []
  - edit: '"one"'
    with: "1"
  - diagnostics:
    is: [{line: 7}]
