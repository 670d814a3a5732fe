version: 1
files:
  go.mod: |
    module example.org/a
    go 1.21
steps:
  - open: a.md
    text: |
      ```go
      package main

      import "strings"

      func main() { _ = strings.ToUpper("a") }
      ```
  - hover: ToUpper
    eventually: true
    contains: func strings.ToUpper(s string) string
