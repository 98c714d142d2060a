import { registry } from "../generated/fluent-registry.js";

export { names } from "../generated/menu.js";

export function icon(name) {
  const Glyph = registry[name];
  return <Glyph fontSize={20} />;
}
