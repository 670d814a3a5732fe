import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { homedir } from "node:os";
import { type ExtensionContext, workspace } from "vscode";

/** Runs the `intarsia` program: the user's own, or the one that the extension carries. */
export class Launcher {
  constructor(private readonly context: ExtensionContext) {}

  start(args: string[]): ChildProcessWithoutNullStreams {
    const own = workspace.getConfiguration("intarsia").get("path", "");
    const path = own.replace(/^~(?=[\\/])/, () => homedir());
    // Not in the workspace, whose files must not stand in for a program.
    const cwd = homedir();
    if (process.platform === "win32") {
      const program = path || this.context.asAbsolutePath("server/bin/intarsia.cmd");
      const line = [program, ...args].map((word) => `"${word}"`).join(" ");
      return spawn(process.env.ComSpec ?? "cmd.exe", ["/d", "/s", "/c", `"${line}"`], {
        cwd,
        windowsVerbatimArguments: true,
        windowsHide: true,
      });
    }
    // A .vsix need not keep the permission to execute.
    const carried = this.context.asAbsolutePath("server/bin/intarsia");
    return path ? spawn(path, args, { cwd }) : spawn("/bin/sh", [carried, ...args], { cwd });
  }

  /** Gives the command's output, or fails with the last thing that it said. */
  run(args: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      const child = this.start(args);
      let out = "";
      let err = "";
      child.stdout.setEncoding("utf8").on("data", (text) => {
        out += text;
      });
      child.stderr.setEncoding("utf8").on("data", (text) => {
        err += text;
      });
      child.on("error", (error) => reject(new Error(`${error.message}. Check intarsia.path.`)));
      child.on("close", (code) => {
        const cause = err.slice(Math.max(0, err.lastIndexOf("intarsia: "))).trim();
        code === 0 ? resolve(out) : reject(new Error(cause || `Intarsia ended with ${code}.`));
      });
    });
  }
}
