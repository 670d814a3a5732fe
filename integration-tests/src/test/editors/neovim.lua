-- Edits guide.md with Neovim's own commands. EditorsIT compares the saved file.

local await, text_of = dofile(vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':h') .. '/neovim-steps.lua')

local function go_to(pattern)
  assert(vim.fn.search(pattern, 'cw') > 0, pattern .. ' is not in the buffer')
end

local function diagnostic()
  await('the diagnostic', function()
    for _, found in ipairs(vim.diagnostic.get(0)) do
      if found.message:find("'number' is not assignable", 1, true) then
        return found.lnum == 14 and found.col == 9
      end
    end
  end)
end

local function hover()
  go_to([[subtotal(\[]])
  vim.lsp.buf.hover()
  await('the hover', function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if window ~= vim.api.nvim_get_current_win() then
        assert(text_of(vim.api.nvim_win_get_buf(window)):find('Adds the prices up'))
        vim.api.nvim_win_close(window, true)
        return true
      end
    end
  end)
end

local function rename()
  go_to([[subtotal(\[]])
  vim.lsp.buf.rename('total')
  await('the rename', function()
    return text_of(0):find('function total')
  end)
end

local function format()
  vim.bo.expandtab = true
  vim.bo.shiftwidth = 2
  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = 90000 })
  else
    vim.lsp.buf.formatting_sync(nil, 90000)
  end
  assert(vim.bo.formatexpr == '', 'gq must still wrap prose')
end

local function health()
  vim.cmd('checkhealth intarsia')
  await('the health report', function()
    return text_of(0):find('typescript is running')
  end)
  assert(not text_of(0):find('ERROR'), text_of(0))
end

local function step(action)
  local ok, problem = xpcall(action, debug.traceback)
  if not ok then
    io.stderr:write(problem, '\n', text_of(0), '\n', vim.inspect(vim.diagnostic.get(0)), '\n')
    vim.cmd('cquit')
  end
end

--- The menu opens only in the real Insert mode, so this goes through the main loop.
local function complete(afterwards)
  go_to([[tabl\zs(]])
  vim.o.completeopt = 'menuone'
  local deadline = os.time() + 90
  local function poll()
    assert(os.time() < deadline, 'Timed out waiting for the completion')
    if vim.fn.pumvisible() == 1 then
      vim.api.nvim_input('<C-y><Esc>')
    elseif vim.fn.mode() == 'n' and text_of(0):find('console.table') then
      return afterwards()
    end
    vim.defer_fn(function()
      step(poll)
    end, 50)
  end
  vim.api.nvim_input('i<C-x><C-o>')
  poll()
end

vim.schedule(function()
  step(function()
    diagnostic()
    hover()
    complete(function()
      rename()
      format()
      vim.cmd('write')
      health()
      vim.cmd('quitall!')
    end)
  end)
end)
