- runs: [cgo, generate]
  env: { CGO_ENABLED: "1" }
  open: README.md
  files:
    README.md: &block |
      ```go
      package main

      func main() {}
      ```
    go.mod: |
      module example.org/shop
      go 1.21
    native.go: |
      package main

      //go:generate ./generate.sh

      // #cgo pkg-config: shop
      import "C"
    generate.sh: SH(generate)
  tools:
    pkg-config: SH(cgo)
  commands:
    - { command: gopls.generate, arguments: [{ Dir: "file://ROOT", Recursive: false }] }
  at: [3, 6]
  shims: [go]
  finds: func main()

- runs: [toolchain]
  editor-only: true
  env: { GOTOOLCHAIN: auto }
  open: README.md
  files:
    README.md: *block
    go.mod: |
      module example.org/shop
      go 1.21
      toolchain go1.999.0
  tools:
    go1.999.0: SH(toolchain)
  at: [3, 6]
  finds: func main()
