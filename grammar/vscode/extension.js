// Starts `tclc lsp` for both kinds of source.
const { LanguageClient } = require("vscode-languageclient/node");

/** @param {import("vscode").ExtensionContext} context */
exports.activate = (context) => {
  const documentSelector = [{ language: "intus-tcs" }, { language: "intus-tcl" }];
  const client = new LanguageClient("tclc", { command: "tclc", args: ["lsp"] }, { documentSelector });
  context.subscriptions.push(client);
  return client.start();
};
