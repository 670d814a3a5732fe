version: 1
files: {}
steps:
  - open: a.md
    text: |
      ```sql
      select a,b FROM t where a=1;
      ```
  - format:
    becomes: |
      ```sql
      select a, b from t where a = 1;
      ```
  - open: b.md
    text: |
      ```sql
      select a,b from t as unused;
      ```
  - diagnostics:
    is: [{code: AL05, line: 2}]
