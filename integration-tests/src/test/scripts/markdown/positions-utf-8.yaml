version: 1
encoding: utf-8
files:
  lib.ts: |
    /* 😀é */ export const far = 1;
steps:
  - case: positions count bytes for the editor, whatever the child counts
  - open: a.md
    text: |
      ```ts
      const s = "😀é"; const n: number = s;
      ```
  - diagnostics:
    is: [n]
    json: [{range: {start: {line: 1, character: 26}, end: {line: 1, character: 27}}}]
  - edit: "number"
    with: string
  - diagnostics:
    is: []
  - rename: = ‸s;
    to: smile
    becomes: |
      ```ts
      const smile = "😀é"; const n: string = smile;
      ```

  - case: so do the positions in a file that is not open
  - open: a.md
    text: |
      ```ts
      import { far } from "./lib";
      far.toFixed();
      ```
  - definition: far.
    is: [{file: lib.ts, text: far}]
