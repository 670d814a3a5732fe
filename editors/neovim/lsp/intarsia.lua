-- Read by vim.lsp.enable('intarsia') in Neovim 0.11 and later.
return require('intarsia.defaults')
