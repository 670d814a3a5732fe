version: 1
workspace: go
steps:
  - case: A fragment knows the module's own packages
  - open: README.md
    text: |
      ```go
      import "example.org/shop"

      cart := shop.NewCart(shop.Options{})
      cart.Add("tea")
      ```

      > ```go
      > shop.NewCart(shop.Options{}).Add(strings.ToUpper("milk"))
      > ```
  - hover: Add
    contains: Add puts an item into the cart.
  - definition: NewCart
    is: [{file: shop.go, text: NewCart}]
  - complete: cart.‸Add
    contains: Add
  - case: What a block leaves out is imported for it
  - diagnostics:
    is: []
  - hover: ToUpper
    contains: func strings.ToUpper(s string) string
  - case: A rename reaches the source and every block
  - rename: cart
    to: basket
    is: [{line: 4}, {line: 5}]
  - rename: Add
    to: Put
    contains: [{file: shop.go}, {file: README.md, line: 5}, {file: README.md, line: 9}]

  - case: The module's own file gets no error from the blocks beside it
  - open: tax/tax.go
  - diagnostics:
    is: []

  - case: Programs and fragments are formatted
  - open: format.md
    text: |
      ```go
      package main
      func  main( ) {}
      ```

      ```go
      import   "fmt"

      // Says it.
      func say( s string ) { fmt.Println( s ) }

      text:=`a
        b`
      if text!="" {
      say( text )
      }
      ```
  - format:
    becomes: |
      ```go
      package main

      func main() {}
      ```

      ```go
      import "fmt"

      // Says it.
      func say(s string) { fmt.Println(s) }

      text := `a
        b`
      if text != "" {
      	say(text)
      }
      ```
