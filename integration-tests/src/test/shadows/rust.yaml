version: 1
workspace: rust
steps:
  - case: A doctest knows the crate, with its hidden lines
  - open: README.md
    text: |
      ```rust
      # use shop::Cart;
      let mut cart = Cart::new();
      let count = cart.add("tea")?;
      # drop(cart);
      # Ok::<(), std::fmt::Error>(())
      ```

      ```rust,no_run
      fn main() {
          shop::Cart::new().add(&"milk".to_uppercase()).unwrap();
      }
      ```
  - hover: add
    contains: Puts an item into the cart.
  - hover: count
    contains: "count: usize"
  - hover: to_uppercase
    contains: "pub fn to_uppercase(&self) -> String"
  - definition: new
    is: [{file: src/lib.rs, text: new}]
  - complete: cart.‸add
    contains: {label: wrap}
  - diagnostics:
    is: []
  - case: A rename reaches hidden lines, the source and every block
  - rename: cart
    to: basket
    is: [{line: 3}, {line: 4}, {line: 5}]
  - rename: add
    to: put
    contains: [{file: src/lib.rs}, {file: README.md, line: 4}, {file: README.md, line: 11}]

  - case: Items and statements are formatted, but not a block with hidden lines
  - open: format.md
    text: |
      ```rust
      fn  twice( ) {}
      ```

      ```rust
      // Adds.
      let n=1+2;
      if n>2 {
      run( n )?;
      }
      ```

      ```rust
      # let  a=1;
      let  b=a;
      ```
  - format:
    becomes: |
      ```rust
      fn twice() {}
      ```

      ```rust
      // Adds.
      let n = 1 + 2;
      if n > 2 {
          run(n)?;
      }
      ```

      ```rust
      # let  a=1;
      let  b=a;
      ```
