import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { createDemoServer } from "../server/demo-server.js";
import { HOST, listen } from "../server/listen.js";
import { buildDemo } from "./build-setup.js";
import { test } from "./demo-fixture.js";

test("with the endpoint, the backend's icons come in one request, which the panel lists", async ({
  page,
  dataFile,
  requests,
}) => {
  const site = mkdtempSync(join(tmpdir(), "demo-endpoint-"));
  onTestFinished(() => rmSync(site, { recursive: true }));
  buildDemo(["--mode", "endpoint", "--outDir", site, "--emptyOutDir"]);
  const server = createDemoServer(dataFile, site);
  onTestFinished(() => server.close().closeAllConnections());

  // On a busy machine the pack would take over after two seconds.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.goto(`http://${HOST}:${await listen(server, 0)}/`);
  await page.getByText("Requests: 1.").waitFor();

  expect(await page.locator("svg[data-icon-state]").count()).toBe(0);
  expect(await page.getByRole("table", { name: "Fetched modules" }).innerText()).toContain("user");
  expect(requests.filter((path) => /icons|glyph/.test(path))).toEqual(["/icons"]);
});
