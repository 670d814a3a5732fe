// A real VS Code with intarsia.vsix in it: code-server on loopback, seen through Chromium.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "chat.disableAIFeatures": true,
  "workbench.reduceMotion": "on",
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "editor.stickyScroll.enabled": false,
  "breadcrumbs.enabled": false,
  "editor.detectIndentation": false,
  "editor.tabSize": 2,
  "files.autoSave": "off",
  "extensions.autoCheckUpdates": false,
  "telemetry.telemetryLevel": "off",
};

function startCodeServer(tools, data, { bare, settings, probe }) {
  const node = join(tools, "node_modules/node/bin/node");
  const args = [
    join(tools, "node_modules/code-server/out/node/entry.js"),
    `--config=${join(data, "config.yaml")}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${join(data, "extensions")}`,
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  mkdirSync(join(data, "User"));
  writeFileSync(join(data, "User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  if (probe) {
    cpSync(probe, join(data, "extensions/probe"), { recursive: true });
    args.push("--disable-workspace-trust");
  }
  if (!bare) {
    const vsix = join(import.meta.dirname, "../intarsia.vsix");
    execFileSync(node, [...args, "--install-extension", vsix], { env, stdio: "pipe" });
  }
  args.push(
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    "--disable-telemetry",
    "--disable-update-check",
  );
  return spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
}

async function addressOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const address = /listening on (http:\S+)/.exec(line);
    if (address) {
      return address[1];
    }
  }
  throw new Error("code-server ended before it listened.");
}

function controls(page) {
  const see = (selector, hasText) =>
    page.locator(selector, { hasText }).filter({ visible: true }).first().waitFor();

  async function ask(text) {
    await page.keyboard.press("Escape");
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(text);
  }

  return {
    page,
    see,
    async run(command) {
      await ask(`>${command}`);
      await page.locator(".quick-input-list").getByText(command, { exact: true }).first().click();
    },
    async goTo(line, column) {
      await ask(`:${line}:${column}`);
      await see(".quick-input-list .focused", `line ${line}`);
      await page.keyboard.press("Enter");
      await page.locator(".quick-input-widget").waitFor({ state: "hidden" });
    },
  };
}

/**
 * Opens a file of the current folder and hands the window to `use`. The options are more
 * `settings`, `bare` to leave Intarsia out, and `probe`, the folder of one more extension. The
 * folder is trusted only with a probe.
 */
export async function withWorkbench(tools, file, use, options = {}) {
  const data = mkdtempSync(join(tmpdir(), "intarsia-vscode-"));
  const server = startCodeServer(resolve(tools), data, options);
  let browser;
  try {
    const url = new URL(await addressOf(server));
    server.stdout.resume();
    url.searchParams.set("folder", process.cwd());
    url.searchParams.set(
      "payload",
      JSON.stringify([["openFile", `vscode-remote://${url.host}${resolve(file)}`]]),
    );
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 760 } });
    page.setDefaultTimeout(100_000);
    await page.route(
      (asked) => asked.host !== url.host,
      (route) => route.abort(),
    );
    await page.goto(url.href);
    await use(controls(page)).catch(async (error) => {
      await page.screenshot({ path: join(import.meta.dirname, "../dist/failure.png") });
      throw error;
    });
  } finally {
    await browser?.close();
    process.kill(-server.pid, "SIGKILL");
    rmSync(data, { recursive: true, force: true, maxRetries: 3 });
  }
}
