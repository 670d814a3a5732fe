version: 1
files: {}
config:
  languages:
    dockerfile: {serve-files: false}
    json: {serve-files: false}
steps:
  - case: a command of a Dockerfile runs in the shell of its stage, with its variables
  - open: Dockerfile
    text: |
      FROM debian
      ARG name=a
      RUN echo "$name" \
          # A comment.
          && [[ -f "$other" ]]
      SHELL ["/bin/bash", "-c"]
      RUN [[ -f a ]]
      RUN <<EOF
      if   true; then ls; fi
      EOF
  - diagnostics:
    is: [{code: SC3010, line: 5}, {code: SC2154, line: 5}]
  - format:
    unchanged: true

  - case: each line of a recipe has a shell of its own
  - open: Makefile
    text: "all:\n\t@dir=$(OUT)\n\t-ls \"$$dir\" $@\n\tfor f in $(FILES); do \\\n\t  echo \"$$f\"; \\\n\tdone\n"
  - diagnostics:
    is: [{code: SC2154, line: 3}]

  - case: a script of npm
  - open: package.json
    text: |
      {"scripts": {"a": "echo \"$npm_package_name\"", "b": "if true; then ls"}}
  - diagnostics:
    contains: [{code: SC1073, severity: error}]
    lacks: [{code: SC2154}]
