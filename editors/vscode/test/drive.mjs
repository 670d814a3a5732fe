// Installs intarsia.vsix in code-server and edits guide.md of the current folder through Chromium,
// as a user would. EditorsIT compares the saved file.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { withWorkbench } from "./workbench.mjs";

// The project's own settings would hide one diagnostic, but count only once it is trusted.
mkdirSync(".vscode");
const ignoring = { "intarsia.servers": { typescript: { "ignore-diagnostics": [2322] } } };
writeFileSync(".vscode/settings.json", JSON.stringify(ignoring));

await withWorkbench(process.argv[2], "guide.md", async ({ page, run, goTo, see }) => {
  const problems = (label) => page.locator(`.statusbar-item[aria-label^="${label}"]`).waitFor();

  await see(".statusbar-item", "Intarsia");
  await page.locator(".squiggly-error").first().waitFor();
  page.setDefaultTimeout(30_000);
  await goTo(15, 11);
  await run("Show or Focus Hover");
  await see(".monaco-hover", "'number' is not assignable");

  await goTo(15, 38);
  await run("Show or Focus Hover");
  await see(".monaco-hover", "Adds the prices up");

  await goTo(16, 16);
  await run("Trigger Suggest");
  await see(".suggest-widget .focused", "table");
  await page.keyboard.press("Enter");
  await see(".view-line", "console.table");

  await goTo(15, 38);
  await page.keyboard.press("F2");
  await page.locator("input.rename-input").fill("total");
  await page.keyboard.press("Enter");
  await see(".view-line", /function\stotal/);

  await run("Format Document");
  await see(".view-line", /\.price\s\{/);
  await page.keyboard.press("Control+s");
  for (let tries = 0; !readFileSync("guide.md", "utf8").includes("color: red"); tries++) {
    assert(tries < 100, "The file is saved.");
    await sleep(100);
  }

  await goTo(16, 25);
  await page.keyboard.type(" lab", { delay: 100 });
  await see(".suggest-widget .focused", "label");
  await run("File: Revert File");

  await run("Go to Symbol in Editor...");
  await see(".quick-input-list-entry", "total");
  assert.equal(await page.locator(".quick-input-list-entry", { hasText: /^\W*Guide/ }).count(), 1);
  await page.keyboard.press("Escape");

  await run("Intarsia: Show Language Servers");
  await see(".quick-input-list-entry", /typescript.*running/);
  await page.keyboard.press("Escape");

  await run("Intarsia: Install a Language Server");
  await see(".quick-input-list-entry", /gopls|rust-analyzer|texlab/);
  await page.keyboard.press("Escape");

  await goTo(15, 11);
  await run("Intarsia: Show Virtual Document");
  await see(".tab", "guide.md (typescript)");
  await see(".editor-group-container.active .view-line", /^const\slabel/);
  await run("View: Close Editor");

  await run("Intarsia: Restart");
  await problems("No Problems");
  page.setDefaultTimeout(90_000);
  await problems("Errors: 2");

  await run("Workspaces: Manage Workspace Trust");
  await page
    .locator(".workspace-trust-buttons .monaco-button", { hasText: "Trust" })
    .first()
    .click();
  await problems("Errors: 1");
});
