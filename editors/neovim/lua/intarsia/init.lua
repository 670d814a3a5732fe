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

--- Renames what is under the cursor in the source and in the examples, whoever serves the file.
--- @param name string|nil the new name; it is asked for if there is none
function M.rename(name)
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.tbl_filter(function(each)
    return vim.lsp.buf_is_attached(buffer, each.id)
  end, M.clients())[1]
  if not client then
    return vim.notify('Intarsia does not serve this file.', vim.log.levels.WARN)
  end
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local function apply(problem, edit)
    if edit then
      return vim.lsp.util.apply_workspace_edit(edit, client.offset_encoding)
    end
    vim.notify(problem and problem.message or 'Nothing can be renamed there.', vim.log.levels.WARN)
  end
  local function send(new_name)
    if new_name and new_name ~= '' then
      params.newName = new_name
      require('intarsia.visited').call(client, 'request', 'intarsia/rename', params, apply, buffer)
    end
  end
  if name then
    return send(name)
  end
  vim.ui.input({ prompt = 'Rename, with docs: ', default = vim.fn.expand('<cword>') }, send)
end

--- The clients of Intarsia that are running.
function M.clients()
  return vim.tbl_filter(function(client)
    return client.name == 'intarsia' and not client.is_stopped(client)
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

return M
