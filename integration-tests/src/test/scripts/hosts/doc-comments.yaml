version: 1
files:
  shop/__init__.py: ""
  shop/taxes.py: |
    def _rate(country: str) -> float:
        """The rate of a country.

        >>> rate = _rate("NL")
        >>> rate
        0.2

        >>> print(rate  ,  _rate("NL", year=1))
        """
        return 0.2
  cart.ts: |
    /**
     * @example
     * const total  =  cart({ currncy: "EUR" }).total;
     */
    export function cart(options: { currency?: string }) {
      return { total: 0 };
    }
config:
  languages:
    python: {serve-files: false}
    typescript: {serve-files: false}
steps:
  - case: a doctest sees its module, and its output is no code
  - open: shop/taxes.py
  - hover: = _ra‸te("NL")
    contains: "country: str"
  - definition: print(‸rate
    is: [{line: 4}]
  - diagnostics:
    contains: [{text: year, severity: error}]
    lacks: [{line: 6}, {line: 4}]
  - format:
    unchanged: true

  - case: an example of TSDoc sees the exports of its module
  - open: cart.ts
  - hover: ).tot‸al
    contains: "total: number"
  - diagnostics:
    contains: [{text: currncy, severity: error}]
  - format:
    unchanged: true
  - configure: {intarsia: {handlers: {doc-comments: {format: true}}}}
  - format:
    contains: {line: 3}
