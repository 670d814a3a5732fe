-- The client's config, for every version of Neovim.

local documents = { 'markdown', 'markdown.mdx', 'mdx', 'quarto', 'rmd', 'rst', 'asciidoc', 'org', 'sveltex' }

-- These are left to other servers, so Intarsia serves only the code inside them.
local programs = {
  'blade',
  'cs',
  'dockerfile',
  'eruby',
  'go',
  'helm',
  'html',
  'htmldjango',
  'java',
  'javascript',
  'javascriptreact',
  'jinja',
  'json',
  'kotlin',
  'liquid',
  'make',
  'mediawiki',
  'php',
  'python',
  'ruby',
  'rust',
  'sh',
  'twig',
  'typescript',
  'typescriptreact',
  'yaml',
}

local language_ids = { ['markdown.mdx'] = 'mdx' }

--- The launcher on PATH, or else that of the package or checkout which holds this file.
local function launcher()
  local name = vim.fn.has('win32') == 1 and 'intarsia.cmd' or 'intarsia'
  local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h:h:h')
  local beside = root .. '/bin/' .. name
  return vim.fn.executable(name) == 0 and vim.fn.executable(beside) == 1 and beside or name
end

local languages = {}
for _, filetype in ipairs(programs) do
  languages[filetype] = { ['serve-files'] = false }
end

return {
  cmd = { launcher(), '--stdio' },
  filetypes = vim.list_extend(vim.deepcopy(documents), programs),
  root_markers = { 'intarsia.toml', '.git' },
  init_options = { languages = languages },

  get_language_id = function(buffer, filetype)
    -- This is the last that a config hears before Neovim sets the buffer's options for it.
    require('intarsia.visited').remember(buffer)
    return language_ids[filetype] or filetype
  end,

  on_attach = function(_, buffer)
    vim.api.nvim_buf_create_user_command(buffer, 'IntarsiaRename', function(command)
      require('intarsia').rename(command.fargs[1])
    end, { nargs = '?', desc = 'Rename, with docs' })
    local options = vim.bo[buffer]
    if not vim.tbl_contains(documents, options.filetype) then
      return vim.api.nvim_buf_call(buffer, require('intarsia.visited').share)
    end
    -- Neovim hands `gq` to any server that formats, and then it no longer wraps prose.
    if options.formatexpr:find('vim.lsp', 1, true) then
      options.formatexpr = ''
    end
    -- Older versions leave completion unset, or with the HTML tags of Markdown's ftplugin.
    if options.omnifunc == '' or options.omnifunc == 'htmlcomplete#CompleteTags' then
      options.omnifunc = 'v:lua.vim.lsp.omnifunc'
    end
  end,
}
