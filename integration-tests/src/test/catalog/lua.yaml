version: 1
files:
  shop.lua: |
    local shop = {}
    ---Adds the tax.
    ---@param net number
    function shop.gross(net) return net * 1.2 end
    return shop
steps:
  - case: blocks see each other and the project, also after a return
  - open: a.md
    text: |
      ```lua
      local shop = require("shop")
      return { shop }
      ```

      ```lua
      print(shop.gross(1))
      ```
  - diagnostics:
    is: []
  - hover: gross
    contains: Adds the tax.
  - definition: gross
    is: [{file: shop.lua, line: 4}]
  - complete: shop.‸gross
    contains: gross(net)

  - case: a mistake comes and goes
  - edit: gross(⟦1⟧)
    with: 1 2
  - diagnostics:
    contains: {line: 7, severity: error}
  - edit: 1 2
    with: "1"
  - diagnostics:
    is: []

  - case: fragments are no mistakes, and a missing end is
  - open: b.md
    text: |
      ```lua
      { "a/b", opts = { c = 1 } },
      ```

      ```lua
      local function f()
        ...
      end
      ```

      ```lua
      if f then
        f()
      ```

      ```lua
      print(vim.fn)
      ```
  - diagnostics:
    is: [{line: 7, severity: hint}, {line: 12, severity: error}, {line: 13, severity: hint}, {text: vim, severity: hint}]

  - case: formatting
  - open: c.md
    text: |
      - ```lua
        if a then
        print( 1,2 )
        end
        ```
  - format:
    becomes: |
      - ```lua
        if a then
          print(1, 2)
        end
        ```
