import { createElement as h } from "react";
import { renderToReadableStream } from "react-dom/server";
import { LargePage } from "./large-page.js";

globalThis.respond = async () => new Response(await renderToReadableStream(h(LargePage)));
