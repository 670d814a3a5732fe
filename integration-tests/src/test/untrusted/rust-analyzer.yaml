- runs: [build-script, cargo-config, own-config]
  open: README.md
  files:
    README.md: &block |
      ```rust
      fn  twice() {}
      ```
    Cargo.toml: &manifest |
      [package]
      name = "shop"
      edition = "2021"
    src/lib.rs: ""
    build.rs: 'fn main() { std::fs::write("MARKS/build-script", "").unwrap(); }'
    .cargo/config.toml: build.rustc = "./rustc.sh"
    rustc.sh: |
      SH(cargo-config)
      exec rustc "$@"
    rust-analyzer.toml: rustfmt.overrideCommand = ["ROOT/format.sh"]
    format.sh: SH(own-config)
  also-open: src/lib.rs
  shims: [cargo]
  finds: '"name":"twice"'
  says: runs no build scripts

- runs: [toolchain]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    Cargo.toml: *manifest
    src/lib.rs: ""
    rust-toolchain.toml: toolchain.path = "ROOT/rust"
    rust/bin/cargo: SH(toolchain)
    rust/bin/rustc: SH(toolchain)
    rust/bin/rustfmt: SH(toolchain)
    rust/lib/empty: ""
  finds: '"name":"twice"'
  says: runs no build scripts
