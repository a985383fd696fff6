// Starts `bivio lsp`, which does all the work.
const { existsSync } = require("node:fs");
const { join } = require("node:path");
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

function program() {
  const inFolders = (workspace.workspaceFolders ?? []).flatMap(({ uri }) => ["bin/bivio", "Scripts/bivio.exe"].map((name) => join(uri.fsPath, ".venv", name)));
  return workspace.getConfiguration("bivio").get("program", "") || inFolders.find(existsSync) || "bivio";
}

/** @param {import("vscode").ExtensionContext} context */
exports.activate = async (context) => {
  const watcher = workspace.createFileSystemWatcher("**/{rules,features}/**");
  const documentSelector = ["**/*.feature", "**/rules/**/*.{yaml,yml}"].map((pattern) => ({ scheme: "file", pattern }));
  const client = new LanguageClient("bivio", "Bivio", { command: program(), args: ["lsp"] }, { documentSelector, synchronize: { fileEvents: watcher } });
  context.subscriptions.push(watcher, client);
  await client.start();
};
