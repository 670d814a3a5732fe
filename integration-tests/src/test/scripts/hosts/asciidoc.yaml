version: 1
files: {}
steps:
  - open: a.adoc
    text: |
      = Rates

      [source,ts]
      ----
      const rate = 0.2; <1>
      ----

      [source,ts]
      ----
      console.log( rate );
      ----

      [source,json,subs=+attributes]
      ----
      {"version": {version}, // <1>
       "a": 1 "b": 2}
      ----

      [source,json]
      ----
      {"a": 1 "b": 2} <1>
      ----
  - hover: "( ‸rate"
    contains: "const rate: 0.2"
  - diagnostics:
    contains: {line: 21, severity: error}
    lacks: [{line: 5}, {line: 15, severity: error}, {line: 16, severity: error}]
  - rename: rate =
    to: tax
    is: [{line: 5}, {line: 10}]
  - format:
    is: [{line: 10}, {line: 10}]
