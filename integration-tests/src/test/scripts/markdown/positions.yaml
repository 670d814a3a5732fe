version: 1
files: {}
steps:
  - case: an error after astral characters covers exactly its name
  - open: a.md
    text: &astral |
      ```ts
      const s = "😀é"; const n: number = s;
      ```
  - &exact
    diagnostics:
    is: [n]
    json: [{range: {start: {line: 1, character: 23}, end: {line: 1, character: 24}}}]

  - case: with CRLF
  - open: crlf.md
    text: *astral
    line-ending: crlf
  - *exact

  - case: with CR
  - open: cr.md
    text: *astral
    line-ending: cr
  - *exact

  - case: with a BOM
  - open: bom.md
    text: *astral
    bom: true
  - *exact

  - case: with no final line break
  - open: short.md
    text: |-
      ```ts
      const s = "😀é"; const n: number = s;
      ```
  - *exact

  - case: completion works in an empty block, and not on its fences
  - open: a.md
    text: |
      ```js
      ‸
      ```
  - complete:
    contains: Math
  - complete: "```js‸"
    is: []
  - complete: {line: 3, column: 1}
    is: []
  - complete: {line: 3, column: 4}
    is: []

  - case: completion works at the very end of a block's last line
  - edit:
    with: Math.‸
  - complete:
    accept: floor
    becomes: |
      ```js
      Math.floor
      ```

  - case: a file with an odd name is answered under the editor's spelling
  - open: "my notes #1 [é].md"
    text: &named |
      ```ts
      const count: number = "one";
      count.toFixed();
      ```
  - diagnostics:
    is: [count]
  - definition: count.
    is: [{file: "my notes #1 [é].md", text: count, line: 2}]

  - case: an untitled buffer works
  - open: untitled:Untitled-1
    text: *named
  - diagnostics:
    is: [count]
  - definition: count.
    is: [{file: "untitled:Untitled-1", text: count, line: 2}]

  - case: a fence in a Markdown fence is a region of depth 2
  - open: a.md
    text: |
      ````md
      Write this:

      ```js
      const inner = 1;
      ```
      ````
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    is:
      regions:
        - {language: markdown, depth: 1}
        - {language: javascript, depth: 2, text: "const inner = 1;\n"}
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}, position: {line: 4, character: 0}}
    is: {documents: [{language: javascript}, {language: markdown}]}
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}, position: {line: 1, character: 0}}
    is: {documents: [{language: markdown}]}
  - hover: inner
    contains: "const inner: 1"
    json: {range: {text: inner, line: 5}}
