# A tour of shop/README.md. Edits happen in memory, so the file stays as it is.
#
#     bin/intarsia script --install examples/tour.yaml
version: 1
workspace: shop
config:
  servers:
    ruff: {enabled: false} # The tour needs npm alone, and Ruff comes from PyPI.
steps:
  - open: README.md

  - case: Hover, on a function that is imported through the paths of tsconfig.json
  - hover: formatPrice(
    contains: Formats whole cents as a price

  - case: Hover, in Python inside a quote
  - hover: sum(‸orders)
    contains: list[int]

  - case: Completion
  - complete: item.‸quantity
    is: [cents, name, quantity]

  - case: A diagnostic that needs a type from an earlier block
  - diagnostics:
    is: [{text: quantity, line: 28, severity: error}]
  - edit: '"2"'
    with: "2"
  - diagnostics:
    is: []

  - case: Definition, in another block and in a real file
  - definition: subtotal(cart)
    is: [{file: README.md, line: 18}]
  - definition: formatPrice(
    is: [{file: src/money.ts, line: 2}]

  - case: Rename, in both blocks and not in the prose
  - rename: subtotal(cart)
    to: total
    is: [{line: 18}, {line: 29}]

  - case: Rename in the source, which reaches the examples of a closed page
  - close: README.md
  - open: src/money.ts
  - rename: formatPrice
    to: price
    is:
      - {file: README.md, line: 10}
      - {file: README.md, line: 29}
      - {file: src/money.ts, line: 2}
