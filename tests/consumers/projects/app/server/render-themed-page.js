import { createElement as h } from "react";
import { renderToPipeableStream } from "react-dom/server";
import { ThemedPage } from "./themed-page.js";

const stream = renderToPipeableStream(h(ThemedPage, { icons: JSON.parse(process.argv[2]) }), {
  onShellReady: () => stream.pipe(process.stdout),
});
