import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { handleGlyphRequest } from "@icon-contract/icons/handler";
import { afterAll, beforeAll, inject, onTestFinished } from "vitest";
import { glyphsIn } from "../../consumers/test/artwork.js";
import { launchChromium } from "../../support/chromium.js";
import { watchProblems } from "../../support/page-problems.js";
import { run } from "../../support/run.js";
import { serveFolder } from "../../support/static-server.js";

export const app = inject("deliveryApp");

export const ENDPOINT = { delivery: { endpoint: "/icons" } };

/** What project/src/main.jsx draws as it starts. */
export const FIRST_SCREEN = ["home", "search", "lock", "print", "save"];

const POLICY = "default-src 'self'; img-src data:; require-trusted-types-for 'script'";

export const newFolder = () => mkdtempSync(join(app, "out-"));

/** Runs project/build.js, and gives the folder that it wrote. */
export async function build(bundler, settings = {}, cwd = app) {
  const out = newFolder();
  const { stderr } = await run(
    process.execPath,
    [join(app, "build.js"), JSON.stringify({ bundler, out, ...settings })],
    { cwd },
  );
  if (stderr.includes("icon-contract")) throw new Error(`${bundler} complained:\n${stderr}`);
  return out;
}

/** Each script of a build, with the icons whose artwork it holds. */
export function scriptsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => {
      const code = readFileSync(join(folder, file), "utf8");
      return { file, code, glyphs: glyphsIn(code) };
    });
}

export const isPack = ({ glyphs }) => glyphs.length > 300;

/** What the package's handler answers to a request of Node's. */
export async function handled(request) {
  const answer = handleGlyphRequest(new Request(`http://127.0.0.1${request.url}`));
  return {
    status: answer.status,
    headers: Object.fromEntries(answer.headers),
    body: await answer.text(),
  };
}

export const send = (response, { status, headers, body }) =>
  response.writeHead(status, headers).end(body);

/** Starts one browser for the test file. */
export function usePages() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** Timers stand still until a test moves them, so that a busy machine trips no timeout. */
  async function visit(
    url,
    { ready = "window.firstCommit", realTime = false, startsWithTimers = false } = {},
  ) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(120_000);
    const problems = watchProblems(page);
    const requests = [];
    page.on("request", (request) => requests.push(request.url().replace(/^.*?\/\/[^/]+/, "")));
    const pause = () => page.clock.pauseAt(3_600_000);
    if (!realTime) await page.clock.install({ time: 0 });
    if (!realTime && !startsWithTimers) await pause();
    await page.goto(url);
    // Not `waitForFunction`, which a strict policy forbids.
    while (!(await page.evaluate(`Boolean(${ready})`))) await page.waitForTimeout(20);
    if (startsWithTimers) await pause();
    return {
      page,
      problems,
      requests,
      reports: () => page.evaluate(() => reports),
      /** For each icon, its name once it is drawn, and until then its state. */
      drawn: () =>
        page.$$eval("svg[data-icon]", (icons) =>
          icons.map((svg) =>
            svg.querySelector("path") ? svg.dataset.icon : svg.dataset.iconState,
          ),
        ),
    };
  }

  /** Serves a build under a strict policy. `answers` maps a path to what stands in for it. */
  async function open(folder, { scripts = ["main.js"], strict = true, ...options } = {}) {
    const answers = new Map();
    const tags = scripts.map((src) => `<script type="module" src="/${src}"></script>`).join("");
    const html = `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>${tags}`;
    const server = await serveFolder(folder, {
      intercept(request, response, next) {
        const path = request.url.replace(/\?.*/, "");
        // Chromium silently repeats a request that fails on a reused connection.
        response.setHeader("connection", "close");
        if (answers.has(path)) return answers.get(path)(response, { request, serveFile: next });
        if (path === "/icons") return handled(request).then((answer) => send(response, answer));
        if (path !== "/") return next();
        const headers = { "content-type": "text/html" };
        if (strict) headers["content-security-policy"] = POLICY;
        send(response, { status: 200, headers, body: html });
      },
    });
    onTestFinished(server.close);
    return { ...(await visit(server.url, options)), answers };
  }

  return { visit, open };
}
