import { createElement as h } from "react";
import server from "react-dom/server";
import { LargePage } from "./large-page.js";

const method = process.argv[2];
if (method === "renderToPipeableStream") {
  const stream = server[method](h(LargePage), { onShellReady: () => stream.pipe(process.stdout) });
} else {
  process.stdout.write(server[method](h(LargePage)));
}
