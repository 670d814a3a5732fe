version: 1
files:
  tsconfig.json: |
    {
      // Comments and `extends` are common in real projects.
      "extends": "./tsconfig.base.json",
      "compilerOptions": { "noUncheckedIndexedAccess": true }
    }
  tsconfig.base.json: |
    {
      "compilerOptions": {
        "strict": true,
        "target": "es2022",
        "module": "esnext",
        "moduleResolution": "bundler",
        "paths": { "@shop/*": ["./src/*"] }
      }
    }
  src/price.ts: |
    // Prices are whole cents.

    export function total(cents: number[], tax: number): number {
      return cents.reduce((sum, each) => sum + each, 0) * (1 + tax);
    }
steps:
  - case: a block imports through the paths of tsconfig.json
  - open: docs/guide.md
    text: |
      # Guide

      ```ts
      import { total } from "@shop/price";

      const due = total([250, 400], 0.2);
      due.toFixed(2);
      ```
  - hover: total(
    contains: "total(cents: number[], tax: number): number"
    json: {range: {text: total, line: 6}}
  - diagnostics:
    is: []
  - signature: "400], ‸"
    is: {parameter: "tax: number"}
  - complete: due.‸
    trigger: .
    contains: [toFixed, toPrecision]
    lacks: toUpperCase
  - complete: due.‸
    resolve: toFixed
    is: {documentation: {$contains: fixed-point notation}}
  - highlight: due
    is: [{text: due, line: 6}, {text: due, line: 7}]
  - request: textDocument/prepareRename
    at: due.
    contains: '"text":"due","line":7'

  - case: a definition in a real file keeps that file's positions
  - definition: total(
    is: [{file: src/price.ts, text: total, line: 3, column: 17}]

  - case: a relative import starts at the host file, and the project's options apply
  - open: docs/guide.md
    text: |
      ```ts title="checkout.ts"
      import { total } from "../src/price";
      const amounts = [total([1], 0)];
      const first: number = amounts[0];
      ```
  - diagnostics:
    is: [{text: first, code: 2322, severity: error, message: {$contains: undefined}}]

  - case: unused names and a top-level await are no faults
  - open: docs/guide.md
    text: |
      ```ts
      const unused = await Promise.resolve(1);
      const wrong: string = 1;
      ```
  - diagnostics:
    is: [{text: wrong, code: 2322}]

  - case: JavaScript has the same server
  - open: docs/guide.md
    text: |
      ```js{1,3}
      const words = "a b".split(" ");
      console.log(words.length;
      ```
  - hover: words
    contains: "words: string[]"
  - diagnostics:
    is: [{line: 3, code: 1005}]

  - case: prose has no hover
  - open: docs/guide.md
    text: |
      The wor‸ds are split.

      ```js
      const words = [];
      ```
  - hover:
    is: ""
