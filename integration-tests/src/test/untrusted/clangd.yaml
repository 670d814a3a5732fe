# The plugin is a real library, which writes its marker when it is loaded.
- never: [driver, plugin]
  open: README.md
  files:
    README.md: |
      ```c
      int count = WORD;
      ```
    plugin.c: |
      #include <stdio.h>
      __attribute__((constructor)) static void mark(void) { fopen("MARKS/plugin", "w"); }
    gcc: SH(driver)
    compile_commands.json: |
      [{"directory": "ROOT", "file": "plugin.c", "arguments": ["ROOT/gcc", "-fplugin=ROOT/plugin.so", "plugin.c"]}]
    .clangd: |
      CompileFlags:
        Compiler: ROOT/gcc
        Add: [-Xclang, -load, -Xclang, ROOT/plugin.so, -fpass-plugin=ROOT/plugin.so, '-DWORD="one"']
  prepare: [cc, -shared, -fPIC, -o, plugin.so, plugin.c]
  shims: [clangd]
  finds: pointer to integer
