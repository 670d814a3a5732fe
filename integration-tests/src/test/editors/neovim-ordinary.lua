-- Does the same in each ordinary file, and writes what came of it to outside.txt. EditorsIT
-- compares a run with Intarsia and one without. With it, the embedded code is tried too.

local has_intarsia = pcall(require, 'intarsia')
local report = {}

local await, text_of = dofile(vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':h') .. '/neovim-steps.lua')

local function go_to(pattern)
  vim.cmd('1')
  assert(vim.fn.search(pattern, 'cw') > 0, pattern .. ' is not in the buffer')
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
end

--- The text after some keys, which are then undone.
local function after(keys)
  local before = vim.api.nvim_buf_get_lines(0, 0, -1, false)
  press(keys)
  local text = text_of(0)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, before)
  return text
end

local function clients()
  return vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
end

local function open(file)
  vim.cmd('edit! ' .. file)
  vim.bo.textwidth = 40
  await('Intarsia', function()
    return not has_intarsia or next(clients())
  end)
end

local function record(what, value)
  table.insert(report, ('== %s: %s\n%s'):format(vim.fn.expand('%:t'), what, value))
end

--- The text of the window that `K` opens.
local function look_up()
  local window = vim.api.nvim_get_current_win()
  press('K')
  local shown
  await('the window of K', function()
    for _, other in ipairs(vim.api.nvim_list_wins()) do
      local text = text_of(vim.api.nvim_win_get_buf(other))
      if other ~= window and text:find('%w') then
        shown = text
        vim.api.nvim_win_close(other, true)
        return true
      end
    end
  end)
  return shown
end

local function outside()
  for _, file in ipairs({ 'app.ts', 'tool.py', 'run.sh', 'ci.yaml', 'page.html' }) do
    open(file)
    record('gq', after('gggqq'))
    record('typing', after('ggo' .. ('word '):rep(12) .. '<Esc>'))
  end
  record('omni-completion', after('Go<blockq<C-x><C-o><Esc>'))

  open('tool.py')
  -- Neovim looks a word up with the first `python3` on the path.
  vim.fn.writefile({ '#!/bin/sh', 'echo "$@" >looked-up' }, 'python3')
  vim.fn.setfperm('python3', 'rwx------')
  local path = vim.env.PATH
  vim.env.PATH = vim.fn.getcwd() .. ':' .. path
  go_to('print')
  press('K')
  await('pydoc', function()
    return vim.fn.getfsize('looked-up') > 0
  end)
  vim.env.PATH = path
  vim.cmd('stopinsert | silent tabonly! 1 | silent only!')
  open('tool.py')
  record('K', vim.fn.readfile('looked-up')[1])

  vim.fn.writefile({ 'amount\trun.sh\t3' }, 'tags')
  go_to('amount')
  press('<C-]>')
  record('tag', vim.fn.getline('.'))
end

--- A server for the file itself that comes after Intarsia must get what Neovim would give it.
local function beside_another_server()
  open('tool.py')
  local start = { line = 0, character = 0 }
  local id = vim.lsp.start({
    name = 'other',
    cmd = { 'fake-child' },
    init_options = {
      capabilities = { documentRangeFormattingProvider = true },
      on = {
        ['textDocument/hover'] = { answer = { contents = 'From the other server' } },
        ['textDocument/rangeFormatting'] = {
          answer = { { range = { start = start, ['end'] = start }, newText = '# Formatted\n' } },
        },
      },
    },
  })
  await('the other server', function()
    return vim.lsp.get_client_by_id(id).attached_buffers[vim.api.nvim_get_current_buf()]
      and vim.lsp.get_client_by_id(id).initialized
  end)
  go_to('print')
  record('K with another server', look_up())
  await('gq by the other server', function()
    return after('gggqq'):find('# Formatted')
  end)
end

local function inside()
  open('app.ts')
  go_to('margin')
  assert(look_up():find('margin'), 'K shows a hover in embedded code')
  await('gq in embedded code', function()
    go_to('color:')
    return after('gqq'):find('color: #00ff00')
  end)

  open('run.sh')
  await('the tag in embedded code', function()
    go_to('^greet')
    pcall(vim.cmd, 'silent normal! \29')
    return vim.fn.getline('.'):find('function greet')
  end)
end

--- The menu opens only in the real Insert mode, so this goes through the main loop.
local function complete_inside(afterwards)
  open('page.html')
  go_to('color:')
  vim.api.nvim_input('imargin-bl<C-x><C-o>')
  local timer = vim.loop.new_timer()
  local deadline = os.time() + 90
  local function poll()
    if vim.fn.pumvisible() == 1 or os.time() > deadline then
      timer:stop()
      afterwards(vim.inspect(vim.fn.complete_info().items):find('margin-block', 1, true))
    end
  end
  timer:start(50, 50, vim.schedule_wrap(poll))
end

local function finish(ok, problem)
  io.stderr:write(ok and '' or (problem or 'No completion in embedded code') .. '\n')
  vim.fn.writefile(vim.split(table.concat(report, '\n'), '\n'), 'outside.txt')
  vim.cmd(ok and 'quitall!' or 'cquit')
end

vim.schedule(function()
  -- Before 0.8, Neovim sets nothing when a server attaches.
  local is_recent = vim.fn.has('nvim-0.8') == 1
  local ok, problem = xpcall(function()
    outside()
    if is_recent then
      beside_another_server()
    end
    if is_recent and has_intarsia then
      inside()
    end
  end, debug.traceback)
  if ok and is_recent and has_intarsia then
    complete_inside(finish)
  else
    finish(ok, problem)
  end
end)
