-- Connects Neovim to `bivio lsp`. Start it in this folder with: nvim -S .nvim.lua
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local program = "bivio"
for _, name in ipairs({ "/.venv/bin/bivio", "/.venv/Scripts/bivio.exe" }) do
  if vim.fn.executable(root .. name) == 1 then program = root .. name end
end

-- Neovim's own omnifunc would keep only the steps that start with what is typed.
local offers = {}
function _G.bivio_complete(finding_start)
  if finding_start == 0 then
    return vim.tbl_map(function(item) return { word = item.label, menu = item.detail } end, offers)
  end
  local at = vim.lsp.util.make_position_params(0, "utf-16")
  offers = {}
  for _, answer in pairs(vim.lsp.buf_request_sync(0, "textDocument/completion", at, 20000) or {}) do
    offers = type(answer.result) == "table" and answer.result.items or offers
  end
  local edit = offers[1] and offers[1].textEdit
  return edit and edit.range and vim.fn.byteidx(vim.fn.getline("."), edit.range.start.character) or -3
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
  vim.bo[buffer].omnifunc = "v:lua.bivio_complete"
  vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer })
  vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = buffer })
end

vim.api.nvim_create_autocmd("FileType", { callback = function(event) attach(event.buf) end })
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do attach(buffer) end
