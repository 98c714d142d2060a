import { fileURLToPath } from "node:url";

const loader = fileURLToPath(new URL("jsx-loader.cjs", import.meta.url));

/** What webpack and Rspack need for this project. */
export function webpackConfig({ entry, out, plugins, server, vendor }) {
  const cacheGroups = { vendor: { test: /node_modules/, name: "vendor", chunks: "all" } };
  return {
    mode: "production",
    entry,
    plugins,
    target: server ? "node" : "web",
    devtool: "source-map",
    performance: false,
    output: { path: out },
    optimization: { minimize: false, ...(vendor && { splitChunks: { cacheGroups } }) },
    module: { rules: [{ test: /\.[jt]sx$/, loader }] },
  };
}
