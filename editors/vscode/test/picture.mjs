// Takes docs/vscode.png. Run it in examples/shop, with the folder of code-server as its argument.
import { join } from "node:path";
import { withWorkbench } from "./workbench.mjs";

await withWorkbench(process.argv[2], "README.md", async ({ page, run, see }) => {
  await page.setViewportSize({ width: 980, height: 900 });
  await see(".statusbar-item", "Intarsia");
  await run("View: Close Primary Side Bar");
  await page.locator(".squiggly-error").first().waitFor();
  await run("Go to Next Problem (Error, Warning, Info)");
  await see(".marker-widget", "not assignable");
  await page.locator(".view-line", { hasText: "console.log" }).getByText("formatPrice").hover();
  await see(".monaco-hover", "Formats whole cents");
  await page.screenshot({ path: join(import.meta.dirname, "../../../docs/vscode.png") });
});
