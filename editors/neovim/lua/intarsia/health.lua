-- :checkhealth intarsia
local M = {}

local health = vim.health or require('health')
local report = {}
for _, kind in ipairs({ 'start', 'ok', 'info', 'warn', 'error' }) do
  report[kind] = health[kind] or health['report_' .. kind]
end

local function check_launcher(launcher)
  report.start('Intarsia')
  if vim.fn.executable(launcher) == 0 then
    report.error(launcher .. ' is not found.', { 'Put it on PATH, or give `cmd` to setup().' })
    return
  end
  local output = vim.trim(vim.fn.system({ launcher, '--version' }))
  if vim.v.shell_error == 0 then
    report.ok(output .. ' at ' .. vim.fn.exepath(launcher))
  else
    report.error(output)
  end
end

local function check_children(client)
  report.start('Language servers for ' .. (client.config.root_dir or 'single files'))
  local answer
  if vim.fn.has('nvim-0.11') == 1 then
    answer = client:request_sync('intarsia/status', vim.empty_dict(), 5000)
  else
    answer = client.request_sync('intarsia/status', vim.empty_dict(), 5000)
  end
  if not (answer and answer.result) then
    report.error('Intarsia does not answer.', { 'See ' .. vim.lsp.get_log_path() })
    return
  end
  for _, child in ipairs(answer.result.children) do
    local line = child.id .. ' is ' .. child.state
    if child.state == 'missing' then
      report.warn(line, { 'Run `intarsia install ' .. child.id .. '`.' })
    elseif child.state == 'failed' then
      report.error(line .. ': ' .. tostring(child.lastError), { 'Run `intarsia doctor`.' })
    else
      report.ok(line)
    end
  end
end

function M.check()
  local intarsia = require('intarsia')
  local command = intarsia.config().cmd
  if type(command) == 'table' then
    check_launcher(command[1])
  end
  local clients = intarsia.clients()
  if #clients == 0 then
    report.info('It is not running. Open a Markdown file to see its language servers here.')
  end
  for _, client in ipairs(clients) do
    check_children(client)
  end
end

return M
