version: 1
config:
  servers: {ruff: {enabled: false}}
files:
  pyproject.toml: ""
  geometry.py: |
    """Shapes."""


    def area(radius: float, digits: int = 2) -> float:
        """The area of a circle."""
        return round(3.14159 * radius**2, digits)
  shop.py: |
    class Item: ...


    class Cart:
        size: int = 0


    def total(cart: Cart) -> int:
        return cart.size
steps:
  - case: a wrong use of the project's own API is an error
  - open: shop.md
    text: |
      ```python
      from shop import Cart, Item, total

      total("cart")
      total(Item())
      Cart().size = "3"
      Cart().size()
      ```
  - diagnostics:
    is:
      - {line: 4, severity: error}
      - {line: 5, severity: error}
      - {line: 6, severity: error}
      - {line: 7, severity: error}

  - case: a block imports from the project
  - open: README.md
    text: |
      # Geometry

      ```python
      from geometry import area

      size = area(2.0, 3)
      size.is_integer()
      label: str = size
      ```
  - diagnostics:
    is: [{text: size, line: 8, code: reportAssignmentType, severity: error}]
  - hover: area(
    contains: ["radius: float", The area of a circle.]
  - signature: "2.0, ‸"
    is: {parameter: "digits: int = 2"}
  - definition: area(
    is: [{file: geometry.py, text: area, line: 4}]
  - complete: size.‸
    contains: [is_integer, hex]
  - complete: = ar‸ea
    resolve: area
    is: {documentation: {$contains: The area of a circle.}}
  - references: size
    is: [{line: 6}, {line: 7}, {line: 8}]

  - case: a module that changes on disk is read again
  - write: geometry.py
    text: |
      def area(radius: float, digits: int = 2) -> str:
          return "large"
  - hover: size
    contains: "size: str"
    eventually: true

  - case: what is usual in a snippet is no fault
  - open: README.md
    text: |
      ```Python
      import asyncio
      await asyncio.sleep(1)
      1 + 1
      def twice(n): return n * 2
      ```

      ```python
      def twice(n): return n + n
      print(nope)
      ```
  - diagnostics:
    is: [nope]

  - case: a pycon block is Python without its output
  - open: README.md
    text: |
      ```pycon
      >>> def shout(word: str):
      ...     return word.upper()
      ...
      >>> shout("hi")
      'HI' and this is not code (
      >>> shout(nope)
      ```
  - diagnostics:
    is: [{text: nope, line: 7, column: 11}]
  - definition: shout("hi")
    is: [{text: shout, line: 2, column: 9}]
  - hover: this
    is: ""
