-- Connects Neovim to `bivio lsp`. Start it in this folder with: nvim -S .nvim.lua
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local program = "bivio"
for _, name in ipairs({ "/.venv/bin/bivio", "/.venv/Scripts/bivio.exe" }) do
  if vim.fn.executable(root .. name) == 1 then program = root .. name end
end

local client
local function attach(buffer)
  if not vim.tbl_contains({ "cucumber", "yaml" }, vim.bo[buffer].filetype) then return end
  local config = { name = "bivio", cmd = { program, "lsp" }, root_dir = root }
  if vim.fn.has("nvim-0.10") == 1 then
    vim.lsp.start(config, { bufnr = buffer })
  else
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(buffer, client)
  end
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer })
  vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = buffer })
end

vim.api.nvim_create_autocmd("FileType", { callback = function(event) attach(event.buf) end })
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do attach(buffer) end
