- runs: [plugin]
  open: App.vue
  files:
    App.vue: |
      <script setup lang="ts">
      const count: number = "one";
      </script>
    package.json: "{}"
    tsconfig.json: '{"include": ["*.vue"], "vueCompilerOptions": {"plugins": ["./p.js"]}}'
    p.js: JS(plugin)
  shims: [node]
  finds: script setup
  says: plugins for TypeScript and for Vue
