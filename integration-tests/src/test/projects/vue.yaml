# ComponentsIT runs this in a folder where the vue package is installed.
version: 1
steps:
  - case: the script and the template are checked together
  - open: Card.vue
    text: |
      <script setup lang="ts">
      const title = "Walnut";
      const width: number = title;
      </script>

      <template>
        <h1>{{ title.toUpperCase() }} {{ width }}</h1>
      </template>

      <style>
      h1 { colr: red; }
      </style>
  - diagnostics:
    contains: [{text: width, line: 3, code: 2322}, {text: colr, line: 11}]
    lacks: {text: title}
  - hover: "{{ ti‸tle"
    contains: Walnut
  - complete: "title.‸toUpper"
    contains: toLowerCase
  - definition: "{{ ti‸tle"
    is: [{text: title, line: 2}]

  - case: markup completion, for which Vue's server asks TypeScript through us
  - complete: "<‸h1>"
    contains: [div, Transition]
    eventually: true

  - case: a rename reaches script and template alike
  - rename: const ti‸tle
    to: wood
    is: [{line: 2}, {line: 3}, {line: 7}]

  - case: a TypeScript file gets a component's types
  - open: main.ts
    text: |
      import { LONGEST } from "./Badge.vue";
      export const size: string = LONGEST;
  - diagnostics:
    is: [{text: size, code: 2322}]
