version: 1
files:
  .github/actions/greet/action.yml: "{name: a, description: b, runs: {using: composite, steps: []}}"
  .github/workflows/build.yml: |
    on:
      workflow_call:
        inputs:
          target: {type: string}
    jobs:
      a:
        runs-on: ubuntu-latest
        steps: [{run: make}]
steps:
  - case: expressions, needs and inputs are checked, but not what only GitHub knows
  - open: .github/workflows/ci.yml
    text: |
      on: push
      jobs:
        remote:
          uses: owner/repository/.github/workflows/a.yml@v1
        local:
          uses: ./.github/workflows/build.yml
          with: {targt: all}
        test:
          needs: [remote]
          runs-on: ubuntu-latest
          steps:
            - run: echo "${{ needs.remote.outputs.a }} ${{ env.SET_BY_A_STEP }} ${{ secrets.A }}"
            - run: echo "${{ needs.local.result }}"
  - diagnostics:
    is:
      - {line: 7, severity: error, source: actions}
      - {line: 13, severity: warning, source: actions}

  - case: steps are read as the runner runs them
  - open: .github/workflows/steps.yml
    text: |
      on: push
      jobs:
        a:
          strategy:
            matrix:
              include: [{os: windows-latest, msi: true}, {os: ubuntu-latest}]
          runs-on: ${{ matrix.os }}
          steps:
            - run: cd web
            - run: '[[ -f a ]]'
              shell: sh
            - run: if ($a) { cd $dir }
              if: matrix.msi
            - run: pip install installed-earlier
            - run: import installed_earlier, os; os.getenv("NAME").strip()
              shell: python
              env: {NAME: a}
            - uses: $/.github/actions/greet
  - diagnostics:
    is: [{line: 10, code: SC3010}]

  - case: other YAML is no workflow, and one in a page is an example
  - open: other.yml
    text: "jobs: {a: {needs: b}}\n"
  - diagnostics:
    is: []
  - open: a.md
    text: |
      ```yaml title=".github/workflows/ci.yml"
      jobs:
        a:
          needs: shown-elsewhere
          runs-on: ubuntu-latest
          steps:
            - run: npm install <package>
      ```
  - diagnostics:
    lacks: [{severity: error}, {severity: warning}]

  - case: a GitLab job has what its defaults and templates give it
  - open: .gitlab-ci.yml
    text: |
      default:
        before_script: [folder=build]
      .list: &list
        - ls $1
      test:
        script:
          - cd "$folder"
          - *list
  - diagnostics:
    is: [{line: 4, code: SC2086}]
