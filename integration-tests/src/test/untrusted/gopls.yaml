- runs: [cgo]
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

      // #cgo pkg-config: shop
      import "C"
  tools:
    pkg-config: SH(cgo)
  at: [3, 6]
  shims: [go]
  finds: func main()

# gopls generates only while all that is open is on disk, so this opens a file.
- runs: [generate]
  editor-only: true
  open: main.go
  files:
    main.go: |
      package main

      //go:generate ./generate.sh

      func main() {}
    go.mod: |
      module example.org/shop
      go 1.21
    generate.sh: SH(generate)
  commands:
    - { command: gopls.generate, arguments: [{ Dir: "file://ROOT", Recursive: false }] }
  at: [4, 6]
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
