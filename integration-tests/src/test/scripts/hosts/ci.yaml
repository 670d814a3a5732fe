version: 1
files: {}
steps:
  - case: ShellCheck speaks of the script, and not of expressions, env or a shebang
  - open: .github/workflows/ci.yml
    text: |
      on: push
      env:
        region: north
      jobs:
        build:
          runs-on: ubuntu-latest
          steps:
            - run: |
                greet() { echo "${{ github.sha }}"; }
                cd $dir
                [ "${{ github.ref }}" = fast ] && echo "$region"
                [ a = b ] && greet
            - shell: pwsh
              run: if ($a) { cd $dir }
            - uses: actions/github-script@v7
              with:
                script: |
                  const names = ["a"];
                  return names.‸
        windows:
          runs-on: windows-latest
          steps:
            - run: if ($a) { cd $dir }
  - diagnostics:
    contains: [{text: $dir, line: 10, column: 14, code: SC2086}, {line: 12, code: SC2050}]
    lacks: [{line: 9}, {line: 11}, {line: 14}, {line: 23}, {code: SC2148}]
  - hover: "&& gr‸eet"
    contains: greet
  - definition: "&& gr‸eet"
    is: [{line: 9}]
  - complete:
    contains: map
  - rename: "&& gr‸eet"
    to: hello
    is: [{line: 9}, {line: 12}]

  - case: the YAML server still serves the file
  - symbols:
    contains: jobs

  - case: GitLab's scripts share a shell
  - open: .gitlab-ci.yml
    text: |
      test:
        before_script:
          - folder=build
        script:
          - cd "$folder" || exit
          - rm $1
  - diagnostics:
    is: [{text: $1, line: 6, code: SC2086}]
  - definition: $fol‸der
    is: [{line: 3}]
