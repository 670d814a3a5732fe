version: 1
files: {}
config:
  languages:
    python: {serve-files: false, prelude: "import math\n", aliases: [sage, py.test, lang/py]}
  servers:
    pyright:
      ignore-diagnostics: [reportAssignmentType]
    ruff:
      min-severity: error
    css:
      features: {hover: false}
steps:
  - case: diagnostics are filtered by code and by severity, for each server
  - open: a.md
    text: |
      ```py
      count: int = "one"
      print(f"done", nope)
      ```
  - diagnostics:
    contains: {source: Pyright, text: nope}
    lacks: [{code: reportAssignmentType}, {code: F541}]

  - case: a feature is switched off for one server, and its others stay
  - open: a.md
    text: |
      ```css
      a { color: red; }
      ```
  - complete: "color: ‸"
    contains: blue
  - hover: color
    is: ""

  - case: a prelude and an alias apply, and a label with a dot or a slash is a label like any
  - open: a.md
    text: |
      ```sage
      first = math.pi
      ```

      ```py.test
      second = first
      ```

      ```lang/py
      print(second)
      ```
  - diagnostics:
    is: []
  - hover: (‸second)
    contains: "second: float"

  - case: plain files are left to the editor's own server
  - open: plain.py
    text: |
      print(nope)
  - hover: print
    is: ""
  - diagnostics:
    is: []

  - case: a changed filter applies at once
  - open: a.md
    text: |
      ```css
      a { colr: red; }
      ```
  - diagnostics:
    is: [colr]
  - configure: {intarsia: {servers: {css: {ignore-diagnostics: [unknownProperties]}}}}
  - diagnostics:
    pushed: true
    is: []
