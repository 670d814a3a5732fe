version: 1
files: {}
steps:
  - case: ShellCheck speaks of the code, and not of a missing shebang
  - open: README.md
    text: |
      # Install

      ```bash
      greet() {
      echo "hello"
      }
      dir=$1
      cd $dir || exit
      greet
      ```
  - diagnostics:
    is: [{text: $dir, line: 8, code: SC2086}]
  - hover: "greet\n"
    contains: greet
  - definition: "greet\n"
    is: [{file: README.md, line: 4}]
  - complete: "gre‸et\n"
    contains: {label: greet, kind: function}
  - actions: $dir
    accept: Apply fix for SC2086
  - rename: dir
    to: target
  - format:
    becomes: |
      # Install

      ```bash
      greet() {
        echo "hello"
      }
      target=$1
      cd "$target" || exit
      greet
      ```
  - diagnostics:
    is: []

  - case: a console block is shell without its output
  - open: README.md
    text: |
      ```console
      $ name=$1
      $ echo $name
      it's (not) code
      ```
  - diagnostics:
    is: [{text: $name, line: 3, column: 8, code: SC2086}]
  - definition: echo $‸name
    is: [{line: 2, column: 3}]
