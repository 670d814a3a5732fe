-- What vim.lsp.enable does, for Neovim 0.7 to 0.10.
local M = {}

local function root_of(file, markers)
  for _, marker in ipairs(markers) do
    local folder, below = vim.fn.fnamemodify(file, ':p:h'), nil
    while folder ~= below do
      if vim.loop.fs_stat(folder .. '/' .. marker) then
        return folder
      end
      folder, below = vim.fn.fnamemodify(folder, ':h'), folder
    end
  end
end

function M.enable(config)
  local ids_by_root = {}

  local function client_for(root)
    local key = root or ''
    local client = ids_by_root[key] and vim.lsp.get_client_by_id(ids_by_root[key])
    if not client or client.is_stopped() then
      ids_by_root[key] = vim.lsp.start_client(vim.tbl_extend('force', config, { name = 'intarsia', root_dir = root }))
    end
    return ids_by_root[key]
  end

  local function attach(buffer)
    local options = vim.bo[buffer]
    if options.buftype ~= '' or not vim.tbl_contains(config.filetypes, options.filetype) then
      return
    end
    local id = client_for(root_of(vim.api.nvim_buf_get_name(buffer), config.root_markers))
    if id then
      vim.lsp.buf_attach_client(buffer, id)
    end
  end

  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('intarsia', {}),
    callback = function(event)
      attach(tonumber(event.buf))
    end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) then
      attach(buffer)
    end
  end
end

return M
