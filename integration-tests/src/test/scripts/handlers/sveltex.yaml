version: 1
files: {}
config: {servers: {texlab: {command: [not-installed]}}}
steps:
  - case: prose and islands are nothing to Svelte
  - open: a.sveltex
    text: |
      ---
      title: Waves
      imports:
        ./Chart.svelte: Chart
      ---

      <script lang="ts">
        let   count: number = 1;
      </script>

      # {title} {metadata.title}

      If a < b, I <3 \{ `{#if` and <https://example.org>: $\frac{a}{b}$, \(c^{2}\).

      <h2>$x$</h2>

      <Chart />

      <tikz>
        \node {<};
      </tikz>

      ## Code

      > ```css
      > a{color:red}
      > ```

      ```ts
      const count = app.use();
      ```

      {#if count > 1}many{/if}

      <style>
        h1 {
          color: red;
        }
      </style>
  - diagnostics:
    lacks: [{severity: error}, {severity: warning}]
  - messages:
    is: [{message: {$contains: is not trusted}}]
  - hover: "{#if co‸unt"
    contains: "count: number"
  - symbols:
    contains: {line: 11, children: {$contains: Code}}
  - folding:
    contains: [{line: 1, last-line: 5}, {line: 19, last-line: 21}]
  - request: textDocument/selectionRange
    params: {positions: [{line: 12, character: 1}]}
    is: [{range: {text: {$contains: If a < b}}, parent: {range: {line: 11}}}]

  - case: edits follow
  - edit: count > 1
    with: count.nope > 1
  - diagnostics:
    contains: {text: nope, line: 33, severity: error}
  - edit: "color:red"
    with: "colr:red"
  - diagnostics:
    contains: {text: colr, line: 26, source: css}

  - case: rename and formatting
  - open: b.sveltex
    text: |
      <script>
        let   count = 1;
      </script>

      The count  is {count}, `count`.

      > ```css
      > a{color:red}
      > ```
  - rename: "{co‸unt}"
    to: total
  - format:
    becomes: |
      <script>
        let total = 1;
      </script>

      The count  is {total}, `count`.

      > ```css
      > a {
      >   color: red
      > }
      > ```

  - case: mdsvex, which the editor takes for Markdown
  - open: c.svx
    language: markdown
    text: |
      <script lang="ts">
        const size: number = "big";
      </script>

      # It costs $5 or $6 `{`

      {size}
  - diagnostics:
    is: [{text: size, line: 2}]
