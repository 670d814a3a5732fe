version: 1
files: {}
steps:
  - case: what a site generator takes out of a block is no mistake
  - open: a.mdx
    text: |
      {/* Old:

      ```ts
      let a = 1
      ``` */}

      This is prose, and no TypeScript.

      ```json
      {
        "a": "1" // [!code --]
        "a": "2" // [!code ++]
      }
      ```
      ```ts twoslash
      // @errors: 2322
      // @filename: a.ts
      export const n: number = "one";
      // @filename: b.ts
      import { n } from "./a";
      // ---cut---
      n.toFixed();
      ```
      ```js
      // a.js
      export default function main() {}

      // b.js
      export default function main() {}
      ```
      ```ts diff
      - const o = { a: 1 };
      + const o = { b: 1 };
        o.b;
      ```
      ```yaml
      // highlight-next-line
      a: 1
      ```
      ```python
      def f():
          --8<-- "body.py"

      {!> ../rest.py !}
      f()  # (1)!
      ```
  - diagnostics:
    lacks: [{severity: error}, {severity: warning}, {code: skipped}]

  - case: the code beside the marks is still checked
  - open: b.md
    text: |
      ```ts twoslash
      // @errors: 2554
      const a: number = 1; // [!code --]
      const a: number = "x"; // [!code ++]
      ```
  - diagnostics:
    contains: {line: 4, code: 2322, severity: error}

  - case: a cell that is not run is an example, and one may fail on purpose
  - open: a.qmd
    text: |
      ```{python}
      #| eval: false
      first()
      ```
      ```{python}
      #| error: true
      second()
      ```
      ```{python}
      third()
      ```
  - diagnostics:
    contains: {line: 10, severity: error}
    lacks: [{line: 3, severity: error}, {line: 7, severity: error}]

  - case: a Jinja comment in a script, and a style that is only a value, are quiet
  - open: a.html
    text: "<script>\n{# set by the server #}\nstart()\n</script>\n"
  - diagnostics:
    is: []
  - open: a.ts
    text: |
      declare const css: any, c: string;
      export const border = css`1px solid ${c}`;
      export const none = css`none`;
      export const gap = css`${c}px calc(${c} * 2)`;
  - diagnostics:
    is: []
