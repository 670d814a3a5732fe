version: 1
files: {}
steps:
  - case: a block that declares a name again sees its own
  - open: a.md
    text: |
      ```ts
      const x = 1
      ```

      ```ts
      const x = "a"; x.toUpperCase()
      ```
  - diagnostics:
    is: []
  - hover: x.to
    contains: 'const x: "a"'
  - hover: x = 1
    contains: "const x: 1"
  - definition: x.to
    is: [{text: x, line: 6, column: 7}]
  - complete: x.to
    contains: x
  - rename: x.to
    to: letter
    becomes: |
      ```ts
      const x = 1
      ```

      ```ts
      const letter = "a"; letter.toUpperCase()
      ```

  - case: an open bracket spoils no other block
  - open: a.md
    text: |
      ```ts
      function f() {
      ```

      ```ts
      const ok = 1
      ```
  - diagnostics:
    contains: {severity: error}
    lacks: [{line: 4}, {line: 5}, {line: 6}, {line: 7}, {line: 8}]
  - hover: ok
    contains: "const ok: 1"

  - case: two files do not see each other, or clash with the DOM
  - open: one.md
    text: |
      ```ts
      const name = 1
      const onlyInOne = name
      ```
  - diagnostics:
    is: []
  - open: two.md
    text: |
      ```ts
      const name = 1
      ‸
      ```
  - diagnostics:
    is: []
  - references: name
    is: [{file: two.md, line: 2}]
  - complete:
    contains: name
    lacks: onlyInOne

  - case: related information in another block is mapped
  - open: a.md
    text: |
      ```ts
      function greet(who: string) {}
      ```

      Then:

      ```ts
      greet();
      ```
  - diagnostics:
    is: [{line: 8, code: 2554, related: [{file: a.md, text: "who: string", line: 2}]}]

  - case: a diagnostic moves with the prose above it
  - open: a.md
    text: &faulty |
      Intro‸

      ```ts
      const n: number = "a"
      ```
  - diagnostics:
    is: [{text: n, line: 4}]
  - edit:
    with: "\nOne more line."
  - diagnostics:
    pushed: true
    is: [{text: n, line: 5}]

  - case: it goes when its block is deleted
  - edit: "```ts\nconst n: number = \"a\"\n```\n"
    with: ""
  - &gone
    diagnostics:
    pushed: true
    is: []

  - case: when the label changes
  - open: a.md
    text: *faulty
  - &there
    diagnostics:
    pushed: true
    is: [n]
  - edit: ts
    with: text
  - *gone

  - case: when the fault is mended
  - edit: text
    with: ts
  - *there
  - edit: '"a"'
    with: "1"
  - *gone

  - case: and when the file is closed
  - open: a.md
    text: *faulty
  - *there
  - close:
  - *gone
