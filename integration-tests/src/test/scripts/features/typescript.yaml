version: 1
config:
  servers:
    typescript:
      settings:
        typescript:
          inlayHints: {includeInlayParameterNameHints: all}
          referencesCodeLens: {enabled: true, showOnAllFunctions: true}
files:
  tsconfig.json: "{}"
  lib.ts: |
    export const base = 1;
  a.md: |
    # Shapes

    ```ts
    import { base } from "./lib";
    interface Shape { area(): number }
    function twice(n: number) { return n * 2 }
    ```

    > A square:
    >
    > ```ts
    > class Square implements Shape {
    >   area() { return twice(base + 1) }
    > }
    > const shape: Shape = new Square();
    > shape.area();
    > ```
steps:
  - open: a.md

  - case: type definition and implementation
  - type-definition: shape.
    is: [{file: a.md, text: Shape, line: 5}]
  - implementation: interface ‸Shape
    is: [{file: a.md, text: Square, line: 12}]

  - case: workspace symbols
  - request: workspace/symbol
    params: {query: twice}
    is: [{name: twice, location: {file: a.md, range: {line: 6}}}]

  - case: call hierarchy
  - request: textDocument/prepareCallHierarchy
    at: twice
    is: [{name: twice, file: a.md, selectionRange: {text: twice, line: 6}}]
  - request: callHierarchy/incomingCalls
    pick: twice
    params: {item: $item}
    is: [{from: {name: area, file: a.md}, fromRanges: [{text: twice, line: 13}]}]
  - request: textDocument/prepareCallHierarchy
    at: area() {
  - request: callHierarchy/outgoingCalls
    pick: area
    params: {item: $item}
    is: [{to: {name: twice, selectionRange: {line: 6}}, fromRanges: [{text: twice, line: 13}]}]

  - case: code lenses and their resolve
  - request: textDocument/codeLens
    contains: [{range: {text: twice, line: 6}}, {range: {text: Square, line: 12}}]
  - request: codeLens/resolve
    pick: {range: {text: twice}}
    is: {range: {text: twice, line: 6}, command: {title: 1 reference}}

  - case: inlay hints
  - request: textDocument/inlayHint
    params: {range: {start: {line: 0, character: 0}, end: {line: 17, character: 0}}}
    is:
      - position: {after: ">   area() { return twice("}
        label: {$contains: {value: n, location: {file: a.md, range: {text: n, line: 6}}}}

  - case: semantic tokens
  - tokens:
    contains:
      - {text: twice, line: 6, type: function, modifiers: [declaration]}
      - {text: Square, line: 12, type: class}
      - {text: shape, line: 16, type: variable}
  - tokens:
    over: "const shape: Shape = new Square();"
    contains: {text: Shape, line: 15, type: interface}
    lacks: {line: 6}

  - case: renaming a file mends the imports of a block
  - request: workspace/willRenameFiles
    params: {files: [{oldUri: $root/lib.ts, newUri: $root/core.ts}]}
    apply: true
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    is: {regions: {$contains: {text: {$contains: 'import { base } from "./core";'}}}}

  - case: a command runs in the child that offered it, and its edit comes back mapped
  - open: b.md
    text: |
      > ```ts
      > const who = "you";
      > const greeting = "Hello, " + who;
      > ```
  - actions: '"Hello, " + who'
    only: refactor
    accept: Convert to template string
    becomes: |
      > ```ts
      > const who = "you";
      > const greeting = `Hello, ${who}`;
      > ```
