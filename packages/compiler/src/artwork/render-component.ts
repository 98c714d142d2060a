import { createRequire } from "node:module";
import { join } from "node:path";
import type { ElementType } from "react";
import { ContractError, messageOf } from "../messages/contract-error.js";
import { requireInstalled } from "../files/require-installed.js";

interface Renderer {
  react: typeof import("react");
  server: typeof import("react-dom/server");
}

const renderers = new Map<string, Renderer>();

// The project's React, because a provider's hooks work only in the copy that the provider imports.
function rendererOf(folder: string): Renderer {
  let renderer = renderers.get(folder);
  if (!renderer) {
    for (const name of ["react", "react-dom"]) requireInstalled(name, folder);
    const require = createRequire(join(folder, "index.js"));
    renderer = { react: require("react"), server: require("react-dom/server") };
    renderers.set(folder, renderer);
  }
  return renderer;
}

/** The markup of a component that code in `folder` has imported. */
export function renderComponent(
  folder: string,
  component: ElementType,
  props: object | null = null,
): string {
  const { react, server } = rendererOf(folder);
  try {
    return server.renderToStaticMarkup(react.createElement(component, props));
  } catch (cause) {
    throw new ContractError(messageOf(cause), { cause });
  }
}
