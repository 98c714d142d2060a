import { transformModule, type Build } from "../transform-module.js";

interface LoaderContext {
  resourcePath: string;
  getOptions(): Build;
  callback(error: null, code: string, map?: unknown): void;
}

/** Turbopack takes no plugins, only webpack's loaders. */
export default function turbopackLoader(this: LoaderContext, code: string, map?: unknown): void {
  const transformed = transformModule(code, this.resourcePath, this.getOptions());
  // After another loader, its map is the one that leads to the source, and its lines still hold.
  this.callback(null, transformed?.code ?? code, map ?? transformed?.map ?? undefined);
}
