- runs: [plugin, addon]
  open: README.md
  files:
    README.md: |
      ```lua
      print(1 2)
      ```
    .luarc.json: '{"runtime.plugin": "plugin.lua", "Lua.workspace.userThirdParty": ["ROOT/addons"], "workspace": {"checkThirdParty": "Ask"}}'
    plugin.lua: io.open("MARKS/plugin", "w"):close()
    addons/a/config.lua: io.open("MARKS/addon", "w"):close()
  shims: [lua-language-server]
  finds: Missed symbol
