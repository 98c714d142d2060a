import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { Resvg } from "@resvg/resvg-js";
import { GRID, type Shape } from "../../drawing.js";
import { serializeShapes } from "../serialize-shapes.js";
import { SvgError } from "../svg-error.js";
import { messageOf } from "../../contract-error.js";

/** The side of every rendering, in pixels. */
export const SIDE = 240;

const TIMEOUT_SECONDS = 30;
const OPTIONS = { font: { loadSystemFonts: false }, logLevel: "off", dpi: 96 } as const;

// resvg can abort its process, or run for minutes, on art that needs layers or dashes. Plain
// shapes, which is most icons, are spared the cost of a second process.
const NEEDS_ISOLATION =
  / (clip-path|mask|filter|opacity|stroke-dasharray)="|<(pattern|symbol|marker)\b|.<svg\b/;
const ISOLATED_RENDERER = `
  const { Resvg } = require(process.argv[1]);
  const svg = require("node:fs").readFileSync(0, "utf8");
  process.stdout.write(new Resvg(svg, ${JSON.stringify(OPTIONS)}).render().pixels);
`;

function cannotRender(reason: string): SvgError {
  return new SvgError({
    message: `The drawing could not be rendered to check it: ${reason}. Remove heavy effects and anything far outside the artboard.`,
  });
}

function renderIsolated(svg: string): Uint8Array {
  const resvg = createRequire(import.meta.url).resolve("@resvg/resvg-js");
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ["--input-type=commonjs", "--eval", ISOLATED_RENDERER, resvg],
    { input: svg, timeout: TIMEOUT_SECONDS * 1000, env: { ...process.env, NODE_OPTIONS: "" } },
  );
  if (status === 0 && stdout.length === SIDE * SIDE * 4) return new Uint8Array(stdout);
  if (error && "code" in error && error.code === "ETIMEDOUT") {
    throw cannotRender(`it took over ${TIMEOUT_SECONDS} seconds`);
  }
  throw cannotRender(error?.message ?? "the renderer stopped");
}

/** The premultiplied RGBA pixels of an `<svg>` with these attributes and children. */
export function renderPixels(attributes: Record<string, string>, children: Shape[]): Uint8Array {
  const size = { xmlns: "http://www.w3.org/2000/svg", width: `${SIDE}`, height: `${SIDE}` };
  const root = { tag: "svg", attributes: { ...attributes, ...size }, children };
  const svg = serializeShapes([root], "i");
  if (NEEDS_ISOLATION.test(svg)) return renderIsolated(svg);
  try {
    return new Uint8Array(new Resvg(svg, OPTIONS).render().pixels);
  } catch (error) {
    throw cannotRender(messageOf(error));
  }
}

/** Shapes as `<Icon>` shows them in text of the given colour. */
export function renderShapes(shapes: Shape[], color: string): Uint8Array {
  return renderPixels({ viewBox: `0 0 ${GRID} ${GRID}`, fill: "currentColor", color }, shapes);
}
