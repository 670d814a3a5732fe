version: 1
files:
  docs/conf.py: project = "shop"
steps:
  - case: literal blocks, directives and doctests share a scope
  - open: docs/a.rst
    text: |
      Rates
      =====

      Set it::

          rate = 0.2

      Install it::

          pip install shop

      .. note::

         .. code-block:: python

            print(rate  ,  1)

      >>> rate
      0.2

      .. code-block:: json

         {"a": 1 "b": 2}
  - definition: ">>> ‸rate"
    is: [{line: 6}]
  - diagnostics:
    contains: [{line: 23, severity: error}, {line: 10, severity: hint}]
    lacks: [{line: 10, severity: error}, {line: 10, severity: warning}]
  - rename: rate =
    to: tax
    is: [{line: 6}, {line: 16}, {line: 18}]
  - format:
    contains: {line: 16}
    lacks: {line: 10}
  - symbols:
    contains: Rates
