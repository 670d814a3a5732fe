-- What both of Neovim's drivers do.

local function await(what, condition)
  assert(vim.wait(90000, condition, 50), 'Timed out waiting for ' .. what)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

return await, text_of
