import { createRequire } from "node:module";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

export const RESVG_OPTIONS = {
  font: { loadSystemFonts: false },
  logLevel: "off",
  dpi: 96,
} as const;

const TIMEOUT_SECONDS = 30;

export type Rendering = { pixels: Uint8Array } | { failure: string };

// Both programs are text, because a bundled compiler has no source files beside it.
const RENDERER = `
  const { Resvg } = require(process.argv[1]);
  process.on("message", (svg) => {
    process.send(new Resvg(svg, ${JSON.stringify(RESVG_OPTIONS)}).render().pixels);
  });
`;

// Importing is synchronous, so the caller sleeps while this thread talks to the process.
const SUPERVISOR = `
  const { port, answered, args } = require("node:worker_threads").workerData;
  let renderer, timer;
  function answer(rendering) {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    port.postMessage(rendering);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  }
  function stop(child, failure) {
    if (child !== renderer) return;
    renderer = undefined;
    child.kill("SIGKILL");
    answer({ failure });
  }
  function start() {
    const child = require("node:child_process").spawn(process.execPath, args, {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
      windowsHide: true,
    });
    child.on("message", (pixels) => child === renderer && answer({ pixels: new Uint8Array(pixels) }));
    child.on("error", (error) => stop(child, error.message));
    child.on("exit", () => stop(child, "the renderer stopped"));
    return child;
  }
  port.on("message", (svg) => {
    const late = () => stop(renderer, "it took over ${TIMEOUT_SECONDS} seconds");
    timer = setTimeout(late, ${TIMEOUT_SECONDS * 1000});
    (renderer ??= start()).send(svg);
  });
`;

type Render = (svg: string) => Rendering | undefined;

function startSupervisor(): Render {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const { resolve } = createRequire(import.meta.url);
  // NODE_OPTIONS may hold a debugger or a loader of the user's, so it is cleared. Under Yarn's
  // Plug'n'Play it also held the only way to find a package.
  const loader = process.versions.pnp ? ["--require", resolve("pnpapi")] : [];
  const args = [...loader, "--input-type=commonjs", "--eval", RENDERER, resolve("@resvg/resvg-js")];
  const worker = new Worker(SUPERVISOR, {
    eval: true,
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: "" },
    workerData: { port: port2, answered, args },
    transferList: [port2],
  });
  // The renderer ends by itself when this process does, since its channel closes.
  worker.unref();
  return (svg) => {
    Atomics.store(answered, 0, 0);
    port1.postMessage(svg);
    Atomics.wait(answered, 0, 0, 2 * TIMEOUT_SECONDS * 1000);
    const rendering: Rendering | undefined = receiveMessageOnPort(port1)?.message;
    if (!rendering) void worker.terminate();
    return rendering;
  };
}

let render: Render | undefined;

/** Renders in one long-lived process, which is replaced when a drawing aborts or stalls it. */
export function renderApart(svg: string): Rendering {
  render ??= startSupervisor();
  const rendering = render(svg);
  if (!rendering) render = undefined;
  return rendering ?? { failure: "the renderer did not answer" };
}
