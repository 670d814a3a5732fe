version: 1
files:
  tsconfig.json: "{}"
  lib.ts: |
    export const alpha = 1;
    export const beta = 2;
    export function greet(who: string) { return who; }
steps:
  - case: organizing imports at the very start of a block changes only them
  - open: a.md
    text: |
      Above.

      ```ts
      import { beta } from "./lib";
      import { alpha } from "./lib";
      console.log(alpha,   beta);
      ```
  - actions: import
    only: source.organizeImports
    accept: {kind: {$matches: ^source.organizeImports}}
    becomes: |
      Above.

      ```ts
      import { alpha, beta } from "./lib";
      console.log(alpha,   beta);
      ```

  - case: organizing keeps an import that only a later block uses
  - open: a.md
    text: |
      ```ts
      import { beta, alpha } from "./lib";
      console.log(alpha);
      ```

      ```ts
      console.log(beta);
      ```
  - actions: import
    only: source.organizeImports
    accept: {kind: {$matches: ^source.organizeImports}}
    becomes: |
      ```ts
      import { alpha, beta } from "./lib";
      console.log(alpha);
      ```

      ```ts
      console.log(beta);
      ```

  - case: an auto-import that arrives on resolve lands in the block that has the imports
  - open: a.md
    text: |
      > ```ts
      > import { alpha } from "./lib";
      > ```

      ```ts
      gree‸
      ```
  - complete:
    accept: greet
    becomes: |
      > ```ts
      > import { alpha, greet } from "./lib";
      > ```

      ```ts
      greet
      ```

  - case: a rename changes real files and other open documents together
  - open: other.md
    text: |
      Call greet:

      - ```ts
        import { greet } from "./lib";
        greet("other");
        ```
  - open: lib.ts
  - rename: greet
    to: welcome
    becomes:
      lib.ts: |
        export const alpha = 1;
        export const beta = 2;
        export function welcome(who: string) { return who; }
      a.md: |
        > ```ts
        > import { alpha, welcome } from "./lib";
        > ```

        ```ts
        welcome
        ```
      other.md: |
        Call greet:

        - ```ts
          import { welcome } from "./lib";
          welcome("other");
          ```

  - case: an extraction succeeds though the editor cannot start the rename that follows it
  - open: extract.md
    text: |
      > ```ts
      > console.log(⟦6 * 7⟧);
      > ```
  - actions:
    only: refactor.extract.constant
    accept: Extract to constant in enclosing scope
    becomes: |
      > ```ts
      > const newLocal = 6 * 7;
      > console.log(newLocal);
      > ```
