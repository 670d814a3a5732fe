- never: [module]
  open: .github/workflows/ci.yml
  files:
    .github/workflows/ci.yml: |
      on: push
      jobs:
        a:
          needs: b
          runs-on: ubuntu-latest
          steps: [{uses: ./local}]
    local/action.yml: "runs: {using: node20, main: index.js}"
    local/index.js: JS(module)
  shims: [node]
  finds: "'b' is not valid"
