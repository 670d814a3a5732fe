version: 1
files:
  .git/HEAD: ""
  go/go.mod: "module example.org/shop\n\ngo 1.21\n"
  go/shop.go: |
    package shop

    func Total(n int) int { return n }
  go/README.md: |
    ```go
    import "example.org/shop"

    n := shop.Total(1)
    other.Total(n)
    ```
  rust/Cargo.toml: "[package]\nname = \"shop\"\nversion = \"0.1.0\"\nedition = \"2021\"\n"
  rust/src/lib.rs: |
    /// ```
    /// # use shop::total;
    /// let n = total(1);
    /// ```
    pub fn total(n: u8) -> u8 {
        n
    }
  rust/README.md: |
    ```rust
    let total = shop::total(1);
    ```
  java/pom.xml: |
    <project><modelVersion>4.0.0</modelVersion><groupId>org.shop</groupId>
    <artifactId>shop</artifactId><version>1</version></project>
  java/src/main/java/org/shop/Cart.java: |
    package org.shop;

    public class Cart {
      /**
       * {@snippet :
       * new Cart().total(1);
       * }
       */
      public int total(int n) {
        return n;
      }
    }
  java/README.md: |
    ```java
    import org.shop.Cart;

    int total = new Cart().total(1);
    ```
config:
  languages:
    go: {serve-files: false}
    rust: {serve-files: false}
    java: {serve-files: false}
steps:
  - case: Go
  - open: go/shop.go
  - request: intarsia/rename
    at: func ‸Total
    params: {newName: Sum}
    apply: true
    becomes:
      go/shop.go: |
        package shop

        func Sum(n int) int { return n }
      go/README.md: |
        ```go
        import "example.org/shop"

        n := shop.Sum(1)
        other.Total(n)
        ```

  - case: Rust, with a doctest
  - open: rust/src/lib.rs
  - hover: = ‸total(1)
    contains: "fn total(n: u8)"
  - request: intarsia/rename
    at: fn ‸total
    params: {newName: sum}
    apply: true
    becomes:
      rust/src/lib.rs: |
        /// ```
        /// # use shop::sum;
        /// let n = sum(1);
        /// ```
        pub fn sum(n: u8) -> u8 {
            n
        }
      rust/README.md: |
        ```rust
        let total = shop::sum(1);
        ```

  - case: Java, with a snippet
  - open: java/src/main/java/org/shop/Cart.java
  - request: intarsia/rename
    at: int ‸total
    params: {newName: sum}
    apply: true
    becomes:
      java/src/main/java/org/shop/Cart.java: |
        package org.shop;

        public class Cart {
          /**
           * {@snippet :
           * new Cart().sum(1);
           * }
           */
          public int sum(int n) {
            return n;
          }
        }
      java/README.md: |
        ```java
        import org.shop.Cart;

        int total = new Cart().sum(1);
        ```
