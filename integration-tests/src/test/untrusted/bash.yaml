# The rule that is found is off by default, so the project's settings have reached ShellCheck.
- never: [script]
  open: README.md
  files:
    README.md: |
      ```sh
      ./run.sh --help
      . ./run.sh
      which ls
      ```
    run.sh: SH(script)
    .shellcheckrc: enable=deprecate-which
  shims: [node, shellcheck, shfmt]
  finds: SC2230
