import { ProgressLocation, window } from "vscode";
import type { Launcher } from "./launcher";
import type { Server } from "./server";

interface CatalogEntry {
  id: string;
  languages: string[];
  state: string;
}

export async function chooseAndInstall(server: Server, launcher: Launcher): Promise<void> {
  const missing = launcher
    .run(["servers", "--json"])
    .then((json) =>
      (JSON.parse(json).servers as CatalogEntry[])
        .filter((entry) => entry.state === "missing")
        .map((entry) => ({ label: entry.id, description: entry.languages.join(", ") })),
    );
  const picked = await window.showQuickPick(missing, {
    placeHolder: "The language server to install",
    matchOnDescription: true,
  });
  if (picked) {
    await install(server, launcher, picked.label);
  }
}

export async function install(server: Server, launcher: Launcher, id: string): Promise<void> {
  // On Windows the id goes through cmd.exe.
  if (!/^\w[\w.-]*$/.test(id)) {
    throw new Error(`${id} is not a server that Intarsia can install.`);
  }
  await window.withProgress(
    { location: ProgressLocation.Notification, title: `Installing ${id}` },
    () => launcher.run(["install", id]),
  );
  const missing = (await server.children()).filter((child) => child.state === "missing");
  if (missing.length > 0) {
    await server.restartChildren(missing.map((child) => child.id));
  }
  void window.showInformationMessage(`Installed ${id}.`);
}
