import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "./listen.js";

function serve(port: string) {
  const child = spawn(process.execPath, ["--import", "tsx", "server/serve.ts"], {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, PORT: port },
  });
  onTestFinished(() => void child.kill());
  const run = { child, output: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => (run.output += chunk));
  }
  return run;
}

async function addressOf(run: { output: string }) {
  await expect.poll(() => run.output, { timeout: 90_000 }).toContain("Ctrl+C");
  return new URL(/http:\S+/.exec(run.output)[0]);
}

test("serves both pages and the data on loopback, at PORT", async () => {
  const probe = createServer();
  const port = await listen(probe, 0);
  await once(probe.close(), "close");
  const address = await addressOf(serve(String(port)));
  const get = (path: string, init?: RequestInit) => fetch(new URL(path, address), init);

  expect(address.href).toBe(`http://127.0.0.1:${port}/`);
  expect(await (await get("/")).text()).toContain("<title>Admin demo");
  expect(await (await get("/gallery")).text()).toContain("<title>Icon gallery");
  expect(await (await get("/api/screen")).json()).toHaveProperty("screen.navigation");
  expect((await get("/package.json")).status).toBe(404);
  expect((await get("/api/screen", { method: "POST" })).status).toBe(405);
});

test("moves to a free port when PORT is in use, and says so", async () => {
  const other = createServer();
  onTestFinished(() => void other.close());
  const taken = await listen(other, 0);
  const run = serve(String(taken));
  const address = await addressOf(run);

  expect(run.output).toContain(`Port ${taken} is in use; using ${address.port}.`);
  expect((await fetch(address)).status).toBe(200);
});

test.each(["http", "70000"])("refuses PORT=%s", async (port) => {
  const run = serve(port);
  expect(await once(run.child, "close")).toEqual([1, null]);
  expect(run.output).toContain(`PORT must be a number from 0 to 65535, not "${port}".`);
});
