local M = {}

local options = {}

--- The config that clients are started with.
function M.config()
  if vim.lsp.config then
    return vim.lsp.config.intarsia
  end
  return vim.tbl_deep_extend('force', require('intarsia.defaults'), options)
end

--- Starts Intarsia for the filetypes that it serves.
--- @param overrides table|nil keys of an LSP config, such as `cmd`, `filetypes` and `settings`
function M.setup(overrides)
  options = vim.tbl_deep_extend('force', options, overrides or {})
  vim.filetype.add({ extension = { sveltex = 'sveltex' } })
  if vim.lsp.config then
    vim.lsp.config('intarsia', options)
    vim.lsp.enable('intarsia')
  else
    require('intarsia.legacy').enable(M.config())
  end
end

--- The clients of Intarsia that are running.
function M.clients()
  return vim.tbl_filter(function(client)
    return client.name == 'intarsia' and not client.is_stopped(client)
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

return M
