// Tells VS Code how to start `macrohost debug`. All the rest is declared in package.json.
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");
const vscode = require("vscode");

/** The folder's own macrohost, or else the one on the PATH. */
function createDebugAdapterDescriptor({ workspaceFolder }) {
  const cwd = workspaceFolder?.uri.fsPath;
  const start = (program, ...args) => new vscode.DebugAdapterExecutable(program, [...args, "debug"], { cwd });
  const installed = cwd && join(cwd, "node_modules", "macrohost", "dist", "cli.cjs");
  if (installed && existsSync(installed)) return start("node", installed);
  // On Windows, npm installs a command as a batch file, which only the shell can start.
  return process.platform === "win32" ? start("cmd.exe", "/d", "/c", "macrohost") : start("macrohost");
}

/** Without a launch.json, F5 debugs the open file. */
function resolveDebugConfiguration(folder, configuration) {
  const file = vscode.window.activeTextEditor?.document.fileName;
  if (configuration.request || !file) return configuration;
  const cwd = folder?.uri.fsPath ?? dirname(file);
  return {
    ...configuration,
    type: "macrohost",
    request: "launch",
    name: "Debug this macro",
    program: file,
    cwd,
  };
}

exports.activate = ({ subscriptions }) => {
  subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory("macrohost", { createDebugAdapterDescriptor }),
    vscode.debug.registerDebugConfigurationProvider("macrohost", { resolveDebugConfiguration }),
  );
};
