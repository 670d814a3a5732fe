version: 1
files:
  Cargo.toml: |
    [package]
    name = "a"
    edition = "2021"
  src/main.rs: |
    fn main() { let total = 1 + 2; }
steps:
  - open: src/main.rs
  - hover: total
    eventually: true
    contains: "total: i32"
