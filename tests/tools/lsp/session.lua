-- Mends an error, then hovers, renames and takes the quick fix. Nothing is saved.
local TIMEOUT = 20000

local function wait_for_diagnostics(count)
  assert(vim.wait(TIMEOUT, function() return #vim.diagnostic.get(0) == count end))
end

local function ask(method, extra)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra)
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, TIMEOUT))
  return answer.result
end

wait_for_diagnostics(1)
local fault = vim.diagnostic.get(0)[1]
io.stdout:write(fault.code, " at ", vim.fn.getline(fault.lnum + 1):sub(fault.col + 1), "\n")
vim.api.nvim_buf_set_text(0, fault.lnum, fault.col, fault.end_lnum, fault.end_col, { "0" })
wait_for_diagnostics(0)

vim.api.nvim_win_set_cursor(0, { 3, fault.col - 3 })
io.stdout:write(ask("hover", {}).contents.value, "\n")
vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "é 1" }), "utf-16")
local top = { line = 0, character = 0 }
local actions = ask("codeAction", { range = { start = top, ["end"] = top }, context = { diagnostics = {} } })
vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
io.stdout:write(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"), "\n")
