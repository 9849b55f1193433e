// Tries the extension against stand-ins for VS Code and its language client. Run it with `node --test`.
const assert = require("node:assert");
const Module = require("node:module");
const path = require("node:path");
const { before, test } = require("node:test");
const manifest = require("./package.json");

const examples = path.resolve(__dirname, "../../examples");
const door = { uri: { fsPath: path.join(examples, "door") } };
const registered = {};
const register = (name) => (_, provider) => (registered[name] = provider);
class Arguments {
  constructor(...all) {
    this.all = all;
  }
  start() {
    registered.server = this.all[1];
  }
}
const vscode = {
  DebugAdapterExecutable: Arguments,
  ProcessExecution: Arguments,
  Task: Arguments,
  TaskGroup: {},
  debug: {
    registerDebugConfigurationProvider: register("launches"),
    registerDebugAdapterDescriptorFactory: register("adapters"),
  },
  tasks: { registerTaskProvider: register("tasks") },
  window: {},
  workspace: { getConfiguration: () => ({ get: () => "/opt/tclc" }), workspaceFolders: [door] },
};

before(async () => {
  const load = Module._load;
  const standIns = { vscode, "vscode-languageclient/node": { LanguageClient: Arguments } };
  Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);
  await require("./extension.js").activate({ subscriptions: [] });
});

function pressF5(file, languageId, lines = [""]) {
  const document = { fileName: path.join(examples, file), languageId, lineAt: (line) => ({ text: lines[line] }) };
  vscode.window.activeTextEditor = { document, selection: { active: { line: lines.length - 1 } } };
  return registered.launches.resolveDebugConfiguration(undefined, {});
}

test("the server and the debugger are the tclc of the settings", () => {
  assert.deepEqual(registered.server, { command: "/opt/tclc", args: ["lsp"] });
  assert.deepEqual(registered.adapters.createDebugAdapterDescriptor().all, ["/opt/tclc", ["dap"]]);
});

test("F5 starts the project, a file that has none, or the test at the cursor", () => {
  assert.equal(pressF5("door/main.tcs", "intus-tcs").project, door.uri.fsPath);
  assert.equal(pressF5("clock.tcl", "intus-tcl").program, path.join(examples, "clock.tcl"));
  const launch = pressF5("door/tests/a.scenario", "intus-scenario", ["test one", "test and two ", "  ack"]);
  assert.deepEqual([launch.test, launch.project], ["and two", door.uri.fsPath]);
});

test("a project has tasks, whose findings the problem matcher reads", () => {
  const commands = registered.tasks.provideTasks().map((task) => task.all[4].all[1].join(" "));
  assert.deepEqual(commands, ["build", "lint", "test", "flash"].map((name) => `${name} --format short`));
  const pattern = new RegExp(manifest.contributes.problemMatchers[0].pattern.regexp);
  const found = pattern.exec("C:\\a.tcs:3:14: warning[dead-stop]: nothing: at all");
  assert.deepEqual(found.slice(1), ["C:\\a.tcs", "3", "14", "warning", "dead-stop", "nothing: at all"]);
});
