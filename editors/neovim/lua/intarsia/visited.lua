-- Neovim hands `gq`, `K`, tags and omni-completion of a whole buffer to any server that attaches.
-- In a file that is only visited for its embedded code, this gives them back outside that code.
local M = {}

local PATIENCE_MS = 1000

local NEOVIMS_OWN = {
  omnifunc = 'v:lua.vim.lsp.omnifunc',
  tagfunc = 'v:lua.vim.lsp.tagfunc',
  formatexpr = 'v:lua.vim.lsp.formatexpr()',
}

local function stand_in(neovims)
  return (neovims:gsub('vim%.lsp', "require'intarsia.visited'"))
end

local function clients()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)({ bufnr = vim.api.nvim_get_current_buf() })
end

--- Neovim makes these calls methods from 0.11 on.
local function call(client, name, ...)
  if vim.fn.has('nvim-0.11') == 1 then
    return client[name](client, ...)
  end
  return client[name](...)
end
M.call = call

--- Whether Neovim would use a language server for this even without Intarsia.
local function another_offers(method)
  for _, client in ipairs(clients()) do
    if client.name ~= 'intarsia' and call(client, 'supports_method', method) then
      return true
    end
  end
  return false
end

--- The range of the code that Intarsia serves at a position, by default the cursor's.
local function code_at(position)
  for _, client in ipairs(clients()) do
    if client.name == 'intarsia' then
      local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
      params.position = position or params.position
      local response = call(client, 'request_sync', 'intarsia/regionAt', params, PATIENCE_MS, 0)
      return response and response.result and response.result.range
    end
  end
end

local function original(option)
  return (vim.b.intarsia_originals or {})[option]
end

--- As an expression, since the name may be that of a Lua function, a lambda or a reference.
local function call_named(name, ...)
  return vim.api.nvim_eval(name .. '(' .. vim.fn.string({ ... }):sub(2, -2) .. ')')
end

-- The second call of a completion comes with the cursor moved, and must go where the first went.
local completes_by_server = false

function M.omnifunc(findstart, base)
  if findstart == 1 then
    completes_by_server = another_offers('textDocument/completion') or code_at() ~= nil
  end
  if completes_by_server then
    return vim.lsp.omnifunc(findstart, base)
  end
  return original('omnifunc') == '' and -3 or call_named(original('omnifunc'), findstart, base)
end

function M.tagfunc(pattern, flags, info)
  if another_offers('textDocument/definition') or (flags:find('c') and code_at()) then
    return vim.lsp.tagfunc(pattern, flags)
  end
  return original('tagfunc') == '' and vim.NIL or call_named(original('tagfunc'), pattern, flags, info)
end

local function formats_only_code()
  -- It is also called for each character that is typed past 'textwidth'.
  if vim.fn.mode():find('^[iR]') then
    return false
  end
  local first = vim.v.lnum - 1
  local code = code_at({ line = first, character = #vim.fn.getline(vim.v.lnum):match('^%s*') })
  return code and first + vim.v.count - 1 < code['end'].line + math.min(code['end'].character, 1)
end

function M.formatexpr()
  if another_offers('textDocument/rangeFormatting') or formats_only_code() then
    return vim.lsp.formatexpr()
  end
  return original('formatexpr') == '' and 1 or vim.api.nvim_eval(original('formatexpr'))
end

local function look_up()
  if another_offers('textDocument/hover') or code_at() then
    vim.lsp.buf.hover()
  else
    vim.api.nvim_feedkeys((vim.v.count > 0 and vim.v.count or '') .. 'K', 'ni', false)
  end
end

--- Notes a buffer's options, before Neovim replaces them.
function M.remember(buffer)
  local originals = vim.b[buffer].intarsia_originals or {}
  for option, neovims in pairs(NEOVIMS_OWN) do
    local value = vim.bo[buffer][option]
    if value ~= neovims and value ~= stand_in(neovims) then
      originals[option] = value
    end
  end
  vim.b[buffer].intarsia_originals = originals
end

--- Stands in for what Neovim has just set in the current buffer. What others have set stays.
function M.share()
  for option, neovims in pairs(NEOVIMS_OWN) do
    if vim.bo[option] == neovims and original(option) then
      vim.bo[option] = stand_in(neovims)
    end
  end
  if vim.fn.maparg('K', 'n', false, true).desc == 'vim.lsp.buf.hover()' then
    vim.keymap.set('n', 'K', look_up, { buffer = true, desc = 'Hover in embedded code, or else K' })
  end
end

return M
