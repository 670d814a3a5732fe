# This is the server alone. The project of vue.yaml takes both through check, format and MCP.
- runs: [plugin]
  editor-only: true
  config: servers.vue.enabled = false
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
  finds: not assignable
  says: plugins for TypeScript and for Vue
