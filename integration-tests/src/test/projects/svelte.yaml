# ComponentsIT runs this in a folder where the svelte package is installed.
version: 1
steps:
  - case: runes, stores and names that only the template uses are no fault
  - open: Counter.svelte
    text: |
      <script lang="ts">
        import { writable } from "svelte/store";
        let count = $state(0);
        const label = "Clicks";
        const step = writable(1);
        const wrong: string = $step;
      </script>

      <button onclick={() => (count += $step)}>{label}: {count} {wrong}</button>

      <style>
        button { color: red; }
      </style>
  - diagnostics:
    is: [{text: wrong, line: 6, severity: error}]

  - case: script, template and style are all served, each once
  - hover: let c‸ount
    contains: "count: number"
  - hover: "{la‸bel}"
    contains: Clicks
  - hover: "co‸lor: red"
    contains: color
  - definition: "{co‸unt}"
    is: [{text: count, line: 3}]
  - complete: "count += ‸$step"
    contains: label

  - case: a rename reaches script and template alike
  - rename: let c‸ount
    to: clicks
    is: [{line: 3}, {line: 9}, {line: 9}]

  - case: an auto-import lands in the module script, not the one below
  - open: Two.svelte
    text: |
      <script lang="ts" module>
        export const price = cent‸
      </script>

      <script lang="ts">
        let shown = price;
      </script>

      {shown}
  - complete:
    accept: cents
    eventually: true
    becomes: |
      <script lang="ts" module>
          import { cents } from "./money";

        export const price = cents
      </script>

      <script lang="ts">
        let shown = price;
      </script>

      {shown}

  - case: a TypeScript file gets a component's types, and finds references in it
  - open: main.ts
    text: |
      import { LONGEST } from "./Badge.svelte";
      export const size: string = LONGEST;
  - diagnostics:
    is: [{text: size, code: 2322}]
    eventually: true
  - references: "= LONG‸EST"
    contains: {file: Badge.svelte, line: 5, text: LONGEST}
    eventually: true
