version: 1
files:
  pyproject.toml: ""
steps:
  - case: both report, and when one clears the other's diagnostics stay
  - open: a.md
    text: |
      ```py
      count: int = "one"
      print(f"done")
      ```
  - diagnostics:
    is:
      - {source: Pyright, text: '"one"'}
      - {source: Ruff, text: 'f"done"', code: F541}
  - edit: '"one"'
    with: "1"
  - diagnostics:
    is: [{source: Ruff, code: F541}]
  - edit: int
    with: str
  - actions: f"done"
    accept: {title: {$contains: Remove extraneous}}
    becomes: |
      ```py
      count: str = 1
      print("done")
      ```
  - diagnostics:
    is: [{source: Pyright, text: "1"}]

  - case: a broken example has one error, and what follows from it is a hint
  - open: a.md
    text: |
      ```py
      if ready
          print(1)
      ```

      ```py
      print("one" 2)
      ```
  - diagnostics:
    is:
      - {source: Pyright, line: 2, text: ready, severity: hint}
      - {source: Pyright, line: 2, severity: error}
      - {source: Ruff, line: 2, severity: hint}
      - {source: Pyright, line: 7, severity: error}
      - {source: Ruff, line: 7, severity: hint}

  - case: a line that is indented wrongly is not blamed on later blocks
  - open: a.md
    text: |
      ```py
      if input():
          name = "a"
       print(name)
      ```

      ```py
      print(name, f"done")
      ```
  - diagnostics:
    is:
      - {source: Ruff, line: 4, severity: error}
      - {source: Pyright, line: 4, severity: hint}
      - {source: Pyright, line: 4, severity: hint}
      - {source: Ruff, line: 4, severity: hint}
      - {source: Pyright, line: 8, severity: hint}
      - {source: Ruff, line: 8, code: F541}

  - case: a source action is resolved by its own server
  - open: a.md
    text: |
      Above.

      > ```py
      > import sys
      > import os
      >
      > print(os.name, sys.argv)
      > ```
  - actions: import
    only: source.organizeImports
    accept: {kind: source.organizeImports.ruff}
    becomes: |
      Above.

      > ```py
      > import os
      > import sys
      >
      > print(os.name, sys.argv)
      > ```

  - case: neither objects to what is usual in a document
  - open: a.qmd
    text: |
      ```{python}
      %matplotlib inline
      import asyncio

      await asyncio.sleep(1)
      ```

      ```{python}
      import asyncio
      import os

      asyncio.run
      ```
  - diagnostics:
    is: []

  - case: an auto-import lands at the top of a block
  - open: a.md
    text: |
      Above.

      > ```py
      > rule: Patter‸
      > ```
  - complete:
    accept: {label: Pattern, documentation: {$contains: from typing import}}
    eventually: true
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    is: {regions: [{text: {$matches: '\Afrom typing import Pattern\n+rule: Pattern\n\z'}}]}

  - case: a plain file gets the same merging under its own URI
  - open: plain.py
    text: |
      import os
      count: int = "one"
      print( count )
  - diagnostics:
    contains:
      - {source: Ruff, code: F401, text: os}
      - {source: Pyright, code: reportAssignmentType}
  - definition: ( ‸count
    is: [{file: plain.py, line: 2}]
  - format:
    becomes: |
      import os

      count: int = "one"
      print(count)
