// Builds a host and a remote that share the package, with no plugin of ours.
import { join } from "node:path";
import { promisify } from "node:util";
import { container, rspack } from "@rspack/core";
import { webpackConfig } from "../webpack-config.js";

const [out] = process.argv.slice(2);
const singleton = { singleton: true, requiredVersion: false };
const shared = { react: singleton, "@icon-contract/icons": singleton };

function config(name, entry, federation) {
  const plugins = [new container.ModuleFederationPluginV1({ name, shared, ...federation })];
  const base = webpackConfig({ entry, plugins });
  return { ...base, output: { path: join(out, name === "host" ? "" : name), uniqueName: name } };
}

for (const each of [
  config("host", "./federation/host.js", { remotes: { remote: "remote@/remote/entry.js" } }),
  config("remote", {}, { filename: "entry.js", exposes: { ".": "./federation/remote.jsx" } }),
]) {
  const stats = await promisify(rspack)(each);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}
