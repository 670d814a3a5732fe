version: 1
files:
  package.json: '{"name": "shop", "type": "module", "exports": {".": "./dist/index.js"}}'
  tsconfig.json: '{"compilerOptions": {"strict": true, "module": "nodenext"}}'
  src/index.ts: |
    export { total } from "./sums.js";
  src/sums.ts: |
    /** @example total({ tax: 1 }) */
    export function total(options: { tax: number }) {
      return options.tax;
    }
  README.md: |
    The total is what `total` gives.

    ```ts
    import { total as sum } from "shop";

    const tax = 2;
    sum({ tax });
    ```
  docs/bare.md: |
    ```js
    console.log({ total }, total({ tax: 1 })); // total
    ```
  docs/imported.md: |
    ```js
    import { total } from "shop";
    export const tools = { total };
    ```
  docs/other.md: |
    ```ts
    function grandTotal(total: number) {}
    ```
  docs/direct.md: |
    ```ts
    import * as sums from "../src/sums.js";
    ```
  CHANGELOG.md: |
    ```ts
    import { total } from "shop";
    ```
  pyproject.toml: ""
  till/__init__.py: |
    from .rates import rate
  till/rates.py: |
    def rate(country: str) -> float:
        return 0.2
  docs/till.rst: |
    >>> from till.rates import rate
    >>> rate("NL")
    0.2
  docs/till.md: |
    ```python
    import till

    print(till.rate("NL"), other.rate)
    ```
  till/taxes.py: |
    def vat() -> float:
        return 0.2
  docs/taxes.md: |
    ```python
    from till.taxes import vat
    ```
config:
  languages:
    python: {serve-files: false}
steps:
  - case: references reach the examples of closed files, and go by meaning
  - open: src/sums.ts
  - references: function ‸total
    contains:
      - {file: README.md, line: 4, text: total}
      - {file: README.md, line: 7, text: sum}
      - {file: docs/bare.md, line: 2}
      - {file: src/sums.ts, line: 1}
    lacks: [{file: docs/other.md}, {file: CHANGELOG.md}, {file: README.md, line: 1}]

  - case: the symbols of the workspace include those of closed examples
  - request: workspace/symbol
    params: {query: grandtot}
    json: [{name: grandTotal, kind: 12}]

  - case: a move updates the imports of examples
  - request: workspace/willRenameFiles
    params: {files: [{oldUri: "$root/till/rates.py", newUri: "$root/till/tax/levels.py"}]}
    json: {documentChanges: [{edits: [{newText: tax.levels}]}]}

  - case: the references of a file that is the editor's are those in examples
  - open: till/rates.py
  - references: def ‸rate
    is:
      - {file: docs/till.md, line: 4, column: 12}
      - {file: docs/till.rst, line: 1}
      - {file: docs/till.rst, line: 2}

  - case: its rename stays the editor's, and ours has to be asked for
  - rename: def ‸rate
    to: level
    unchanged: true
  - request: intarsia/rename
    at: def ‸rate
    params: {newName: level}
    apply: true
    becomes:
      till/__init__.py: |
        from .rates import level
      docs/till.rst: |
        >>> from till.rates import level
        >>> level("NL")
        0.2
      docs/till.md: |
        ```python
        import till

        print(till.level("NL"), other.rate)
        ```

  - case: a rename from an example changes the source, its exports and the other examples
  - open: README.md
  - rename: "{ ‸total as"
    to: amount
    lacks: [{file: docs/other.md}, {file: CHANGELOG.md}, {file: README.md, line: 1}]
    becomes:
      src/index.ts: |
        export { amount } from "./sums.js";
      src/sums.ts: |
        /** @example amount({ tax: 1 }) */
        export function amount(options: { tax: number }) {
          return options.tax;
        }
      docs/imported.md: |
        ```js
        import { amount } from "shop";
        export const tools = { total: amount };
        ```
      docs/bare.md: |
        ```js
        console.log({ total: amount }, amount({ tax: 1 })); // total
        ```

  - case: a saved change shows what it breaks in closed pages, until it is mended
  - open: till/taxes.py
  - edit: def ⟦vat⟧
    with: duty
  - save:
  - diagnostics: docs/taxes.md
    pushed: true
    is: [{line: 2, severity: error}]
  - edit: def ⟦duty⟧
    with: vat
  - save:
  - diagnostics: docs/taxes.md
    pushed: true
    is: []
