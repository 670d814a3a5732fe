version: 1
config:
  servers: {ruff: {enabled: false}}
files: {}
steps:
  - case: a block in a quoted list has no indentation error
  - open: a.md
    text: |
      > 1. Step
      >
      >    ```py
      >    def f():
      >        return 1
      >    ```
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    is: {regions: [{language: python, text: "def f():\n    return 1\n"}]}
  - diagnostics:
    is: []
  - edit: return ⟦1⟧
    with: nope
  - diagnostics:
    is: [{text: nope, line: 5, column: 17}]

  - case: completion works in a block with no closing fence
  - open: a.md
    text: |-
      ```py
      import os
      os.‸
  - complete:
    contains: getcwd

  - case: such a block ends with its container
  - open: a.md
    text: |
      > ```py
      > import os
      > os.‸

      Prose about os.
  - complete:
    contains: getcwd
  - complete: about os.‸
    is: []

  - case: definition, references and rename reach every block but not the prose
  - open: a.md
    text: |
      ```py
      def area(r): ...
      ```

      The area of a circle:

      ```py
      ar‸ea(2)
      ```
  - definition:
    is: [{file: a.md, text: area, line: 2}]
  - references:
    is: [{line: 2}, {line: 8}]
  - rename:
    to: surface
    becomes: |
      ```py
      def surface(r): ...
      ```

      The area of a circle:

      ```py
      surface(2)
      ```

  - case: notebook magics are no faults, and hide no names
  - open: a.qmd
    text: |
      ```{python}
      %matplotlib inline
      !ls
      len?
      print(nope)
      ```

      ```{python}
      %%time
      timed = 1
      ```

      ```{python}
      print(timed)
      ```
  - diagnostics:
    is: [{text: nope, line: 5}]
  - definition: (‸timed)
    is: [{line: 10}]

  - case: two labels of one language share a child and a scope
  - open: a.md
    text: |
      ```py
      first = 1
      ```

      ```python
      print(first)
      ```
  - diagnostics:
    is: []
  - definition: (‸first)
    is: [{line: 2}]
  - request: intarsia/status
    is: {children: [{id: pyright, restarts: 0}]}

  - case: fence attributes and the comment leave a block out or alone
  - open: a.md
    text: |
      ```py
      first = 1
      ```

      ```py ignore
      print(ignored)
      ```

      <!-- intarsia-ignore -->
      ```py
      print(commented)
      ```

      ```py isolated
      print(first)
      ```
  - diagnostics:
    is: [{text: first, line: 15}]
