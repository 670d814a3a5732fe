version: 1
files: {}
steps:
  - case: every new line of a quoted block is quoted, and a second format changes nothing
  - open: a.md
    text: &quoted |
      > ```css
      > a{color:red}
      > ```
  - &formatted
    format:
    becomes: |
      > ```css
      > a {
      >   color: red
      > }
      > ```
  - format:
    unchanged: true

  - case: a CRLF file gets only CRLF
  - open: crlf.md
    text: *quoted
    line-ending: crlf
  - *formatted

  - case: no code moves between shared blocks, and the prose stays
  - open: a.md
    text: |
      ```py
      def area( r ):
        return r*r
      ```

      Some   *odd*    prose,	with a tab.

      1. A list:

         ```py
         print( area(2) )
         ```
  - format:
    options: {tabSize: 4}
    becomes: |
      ```py
      def area(r):
          return r * r
      ```

      Some   *odd*    prose,	with a tab.

      1. A list:

         ```py
         print(area(2))
         ```
  - format:
    options: {tabSize: 4}
    unchanged: true

  - case: lines that belong to the host stay
  - open: a.qmd
    text: |
      ```{python}
      #| echo: false
      %time y=2
      z=3
      ```
  - format:
    becomes: |
      ```{python}
      #| echo: false
      %time y=2
      z = 3
      ```

  - case: each block has its own formatter, and one with a syntax error is left alone
  - open: a.md
    text: |
      ```json
      {"a":[1]}
      ```

      ```ts
      const   broken = (1+;
      ```

      ```ts
      const   fine=1+2;
      ```

      ```yaml
      a:     1
      ```

      ````md
      ```css
      b{top:0}
      ```
      ````
  - format:
    becomes: |
      ```json
      {
        "a": [
          1
        ]
      }
      ```

      ```ts
      const   broken = (1+;
      ```

      ```ts
      const fine = 1 + 2;
      ```

      ```yaml
      a: 1
      ```

      ````md
      ```css
      b {
        top: 0
      }
      ```
      ````
  - format:
    unchanged: true

  - case: formatting a range leaves the rest
  - open: a.md
    text: |
      ```ts
      const a=1;
      ⟦const b=2;⟧
      ```

      ```ts
      const c=3;
      ```
  - format:
    over:
    becomes: |
      ```ts
      const a=1;
      const b = 2;
      ```

      ```ts
      const c=3;
      ```

  - case: a formatter that only drops the last line break gives no edit
  - open: tidy.md
    text: |
      ```html
      <p>Tidy</p>
      ```
  - format:
    is: []
