version: 1
files:
  chart.js: |
    export const Chart = () => null;
    export const Table = () => null;
    export const rows = [];
  shapes.ts: |
    export const a = 1;
    export const b = 2;
    export const c = 3;
    export type Shape = { sides: number };
steps:
  - case: fixing all keeps the imports that magics and inline code use
  - open: cells.qmd
    text: |
      ```{python}
      import json
      import os
      import re
      import sys
      import time
      ```

      ```{python}
      %time json.dumps(1)
      !echo {os.sep} $HOME
      ```

      It runs on `{python} sys.platform`, not `re`.
  - diagnostics:
    lacks: [{severity: error}, {text: HOME}]
  - actions: {line: 2, column: 1}
    only: source.fixAll
    accept: "Ruff: Fix all auto-fixable problems"
    becomes: |
      ```{python}
      import json
      import os
      import sys
      ```

      ```{python}
      %time json.dumps(1)
      !echo {os.sep} $HOME
      ```

      It runs on `{python} sys.platform`, not `re`.

  - case: a rename and references reach them
  - open: rename.qmd
    text: |
      ```{python}
      def area(side):
          return side * side
      ```

      ```{python}
      %timeit -n 10 area(side=2)
      files = !ls {area(1)} area
      area?
      ```

      The area is `{python} area(3)`, and `area` is prose.
  - references: def ‸area
    is: [{line: 2}, {line: 7}, {line: 8}, {line: 9}, {line: 12}]
  - rename: "`{python} ‸area"
    to: size
    becomes: |
      ```{python}
      def size(side):
          return side * side
      ```

      ```{python}
      %timeit -n 10 size(side=2)
      files = !ls {size(1)} area
      size?
      ```

      The area is `{python} size(3)`, and `area` is prose.

  - case: an import stays if its use comes after a block that declares a name again
  - open: later.md
    text: |
      ```python
      import os
      import re
      import sys

      def f(): ...
      ```

      ```python
      def f(): return sys.argv
      ```

      ```python
      print(os.sep)
      ```
  - diagnostics:
    lacks: {code: B018}
  - actions: print
    only: source.fixAll
    accept: "Ruff: Fix all auto-fixable problems"
    unchanged: true
  - actions: import os
    only: source.fixAll
    accept: "Ruff: Fix all auto-fixable problems"
    becomes: |
      ```python
      import os
      import sys


      def f(): ...
      ```

      ```python
      def f(): return sys.argv
      ```

      ```python
      print(os.sep)
      ```

  - case: each block keeps its own imports, also one that an earlier block has
  - open: own.md
    text: |
      ```python
      import sys
      import os
      ```

      ```python
      import re
      import os
      import abc

      print(abc, os, re, sys)
      ```
  - actions: import sys
    only: source.organizeImports
    accept: "Ruff: Organize imports"
    becomes: |
      ```python
      import os
      import sys
      ```

      ```python
      import abc
      import os
      import re

      print(abc, os, re, sys)
      ```
  - actions: import sys
    only: source.fixAll
    accept: "Ruff: Fix all auto-fixable problems"
    unchanged: true

  - case: fixing all leaves a cell its last semicolon
  - open: semicolon.qmd
    text: |
      ```{python}
      import os
      print(1);
      ```
  - actions: print
    only: source.fixAll
    accept: "Ruff: Fix all auto-fixable problems"
    becomes: |
      ```{python}
      print(1);
      ```

  - case: TypeScript sorts each block's imports, and keeps those that a later document uses
  - open: imports.md
    text: |
      ```ts
      import { c, b, Shape } from "./shapes";
      import { Table } from "./chart";
      const x = b;
      ```

      ```ts
      import { a } from "./shapes";
      import { Chart } from "./chart";
      Chart(a);
      ```

      ```ts
      const x: Shape = { sides: c };
      ```
  - diagnostics:
    lacks: {text: Shape}
  - actions: const x = b
    only: source.removeUnusedImports
    accept: Remove Unused Imports
  - actions: const x = b
    only: source.organizeImports
    accept: Organize Imports
    becomes: |
      ```ts
      import { b, c, Shape } from "./shapes";
      const x = b;
      ```

      ```ts
      import { Chart } from "./chart";
      import { a } from "./shapes";
      Chart(a);
      ```

      ```ts
      const x: Shape = { sides: c };
      ```

  - case: no action moves code to another block
  - open: move.md
    text: |
      ```ts
      const rate = Math.PI / 100;
      ```

      ```ts
      console.log(rate);
      ```
  - actions: const ‸rate
    only: refactor.inline
    accept: Inline variable
    unchanged: true
  - messages:
    contains: {message: {$contains: move code from one block to another}}

  - case: the body of an MDX page uses its imports, wherever they stand
  - open: page.mdx
    text: |
      <Chart data={rows}>
        There are {rows.length} rows. {/* rows */}
      </Chart>

      import { Chart, Table, rows } from "./chart";
  - actions: import
    only: source.removeUnusedImports
    accept: Remove Unused Imports
  - rename: "{ Chart, ‸rows }"
    to: lines
    becomes: |
      <Chart data={lines}>
        There are {lines.length} rows. {/* rows */}
      </Chart>

      import { Chart, rows as lines } from "./chart";
  - references: "import { ‸Chart"
    contains: [{line: 1}, {line: 3}]
