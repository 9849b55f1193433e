// Connects VS Code to tclc: the language server, the debugger and the tasks.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = ["intus-tcs", "intus-tcl", "intus-scenario"];
const MANIFEST = "tclc.toml";
/** The subcommands that are offered as tasks. Each prints its findings as the problem matcher reads them. */
const TASKS = ["build", "lint", "test", "flash"];

/** @returns {string} */
function tclc() {
  return vscode.workspace.getConfiguration("tclc").get("path") || "tclc";
}

/**
 * The nearest folder with a manifest, from `folder` upwards.
 * @param {string} folder
 * @returns {string | undefined}
 */
function projectAround(folder) {
  if (fs.existsSync(path.join(folder, MANIFEST))) {
    return folder;
  }
  const parent = path.dirname(folder);
  return parent === folder ? undefined : projectAround(parent);
}

/**
 * The name of the test that the cursor is in.
 * @param {vscode.TextEditor} editor
 * @returns {string | undefined}
 */
function testAtCursor(editor) {
  for (let line = editor.selection.active.line; line >= 0; line--) {
    const heading = /^\s*test\s+(.*\S)/.exec(editor.document.lineAt(line).text);
    if (heading) {
      return heading[1];
    }
  }
  return undefined;
}

/**
 * What F5 starts where there is no launch.json: the test at the cursor, the file's project, or the file.
 * @param {vscode.TextEditor} editor
 * @returns {vscode.DebugConfiguration}
 */
function launchFor(editor) {
  const file = editor.document.fileName;
  const project = projectAround(path.dirname(file));
  const launch = { type: "tclc", request: "launch", name: path.basename(file), project };
  if (editor.document.languageId === "intus-scenario") {
    return { ...launch, scenario: file, test: testAtCursor(editor) };
  }
  return project ? launch : { ...launch, program: file };
}

/** @type {vscode.DebugConfigurationProvider} */
const launches = {
  resolveDebugConfiguration(folder, configuration) {
    const editor = vscode.window.activeTextEditor;
    const launch = !configuration.type && editor ? launchFor(editor) : configuration;
    return { cwd: folder?.uri.fsPath, ...launch };
  },
};

/** @type {vscode.DebugAdapterDescriptorFactory} */
const adapters = {
  createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(tclc(), ["dap"]),
};

/**
 * @param {vscode.TaskDefinition} definition
 * @param {vscode.WorkspaceFolder | vscode.TaskScope} scope
 * @returns {vscode.Task}
 */
function taskFor(definition, scope) {
  const { command, args = [] } = definition;
  const namesFormat = args.some((/** @type {string} */ argument) => argument.startsWith("--format"));
  const format = TASKS.includes(command) && !namesFormat ? ["--format", "short"] : [];
  const execution = new vscode.ProcessExecution(tclc(), [command, ...format, ...args]);
  const task = new vscode.Task(definition, scope, command, "tclc", execution, "$tclc");
  if (command === "build") {
    task.group = vscode.TaskGroup.Build;
  } else if (command === "test") {
    task.group = vscode.TaskGroup.Test;
  }
  return task;
}

/** @type {vscode.TaskProvider} */
const tasks = {
  provideTasks() {
    const folders = vscode.workspace.workspaceFolders ?? [];
    const projects = folders.filter((folder) => projectAround(folder.uri.fsPath));
    return projects.flatMap((folder) => TASKS.map((command) => taskFor({ type: "tclc", command }, folder)));
  },
  resolveTask: (task) => taskFor(task.definition, task.scope ?? vscode.TaskScope.Workspace),
};

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
exports.activate = async (context) => {
  const documentSelector = LANGUAGES.map((language) => ({ language }));
  const client = new LanguageClient("tclc", { command: tclc(), args: ["lsp"] }, { documentSelector });
  context.subscriptions.push(
    client,
    vscode.debug.registerDebugConfigurationProvider("tclc", launches),
    vscode.debug.registerDebugAdapterDescriptorFactory("tclc", adapters),
    vscode.tasks.registerTaskProvider("tclc", tasks),
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start \`${tclc()} lsp\`. Put tclc on the PATH, or set tclc.path.`);
  }
};
