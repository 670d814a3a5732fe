version: 1
workspace: java
steps:
  - case: A fragment knows the project's classes and its libraries
  - open: README.md
    text: |
      ```java
      import org.apache.commons.lang3.StringUtils;
      import org.shop.Cart;

      Cart cart = new Cart();
      cart.add(StringUtils.capitalize("tea"));
      ```

      ```java
      @Taxed void fill(Cart other) {
        List.of("milk").forEach(item -> other.add(item));
      }
      ```
  - hover: add
    contains: Puts an item into the cart.
  - hover: capitalize
    contains: StringUtils.capitalize(String
  - hover: cart
    contains: Cart cart
    lacks: Source
  - save:
  - definition: add
    is: [{file: src/main/java/org/shop/Cart.java, text: add}]
  - complete: cart.a‸dd
    contains: {label: add}
  - case: What a block leaves out is imported for it
  - diagnostics:
    is: []
  - hover: forEach
    contains: Iterable.forEach
  - case: A rename reaches the source and every block
  - rename: cart
    to: basket
    is: [{line: 5}, {line: 6}]
  - rename: add
    to: put
    contains: [{file: src/main/java/org/shop/Cart.java}, {file: README.md, line: 6}, {file: README.md, line: 11}]

  - case: Classes, members and statements are formatted
  - open: format.md
    text: |
      ```java
      class A{int  a;}
      ```

      ```java
      int twice(int n){return 2*n;}

      int four=twice( 2 );
      ```
  - format:
    becomes: |
      ```java
      class A {
        int a;
      }
      ```

      ```java
      int twice(int n) {
        return 2 * n;
      }

      int four = twice(2);
      ```
