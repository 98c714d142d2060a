// node build.js '{ "bundler": "vite", "out": "…", "options": {} }' writes main.js and its chunks.
// Without `options` there is no plugin. `server` builds for Node, and `vendor` adds such a chunk.
// `alias` maps packages to others, and `source` is another entry.
import { promisify } from "node:util";
import { webpackConfig } from "./webpack-config.js";

const {
  bundler,
  out,
  options,
  server,
  vendor,
  alias = {},
  source,
  worker,
} = JSON.parse(process.argv[2]);
const entry = source ?? (server ? "./src/server.jsx" : "./src/main.jsx");
const { default: iconContract } = await import(
  `@icon-contract/unplugin/${bundler.replace("-oldest", "")}`
);
const plugins = options ? [iconContract(options)] : [];

const output = {
  entryFileNames: "main.js",
  ...(vendor === "groups" && {
    codeSplitting: { groups: [{ name: "vendor", test: /node_modules/ }] },
  }),
  ...(vendor === true && { manualChunks: (id) => (id.includes("node_modules") ? "vendor" : null) }),
};

async function runCompiler(compile) {
  const config = webpackConfig({ entry, out, plugins, server, vendor });
  const stats = await promisify(compile)({ ...config, resolve: { alias } });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
}

const builders = {
  async vite() {
    const { build } = await import("vite");
    await build({
      plugins,
      configFile: false,
      logLevel: "warn",
      resolve: { alias },
      ssr: { noExternal: true },
      build: {
        outDir: out,
        emptyOutDir: true,
        ssr: server,
        sourcemap: true,
        rolldownOptions: { input: entry, output },
      },
    });
  },

  async "vite-oldest"() {
    const { build } = await import("vite-oldest");
    await build({
      plugins,
      worker,
      configFile: false,
      logLevel: "error",
      resolve: { alias },
      esbuild: { jsx: "automatic" },
      build: { outDir: out, emptyOutDir: true, rollupOptions: { input: entry, output } },
    });
  },

  async rollup() {
    const { rollup } = await import("rollup");
    const { transform } = await import("esbuild");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const { default: commonjs } = await import("@rollup/plugin-commonjs");
    const define = { "process.env.NODE_ENV": '"production"' };
    const compile = {
      name: "compile",
      transform: (code, id) =>
        /\.[jt]sx$/.test(id) || code.includes("NODE_ENV")
          ? transform(code, { loader: "tsx", jsx: "automatic", sourcemap: true, define })
          : null,
    };
    const aliases = {
      name: "aliases",
      resolveId(id, importer) {
        return id in alias ? this.resolve(alias[id], importer) : null;
      },
    };
    const resolver = nodeResolve(server ? { exportConditions: ["node"] } : { browser: true });
    const bundle = await rollup({
      input: entry,
      plugins: [aliases, compile, resolver, commonjs(), ...plugins],
      onwarn: (warning, warn) => warning.code.match(/DIRECTIVE|SOURCEMAP/) || warn(warning),
    });
    await bundle.write({ ...output, dir: out, sourcemap: true });
  },

  async esbuild() {
    const { build } = await import("esbuild");
    await build({
      plugins,
      alias,
      entryPoints: { main: entry },
      outdir: out,
      platform: server ? "node" : "browser",
      bundle: true,
      splitting: true,
      format: "esm",
      jsx: "automatic",
      minify: true,
      sourcemap: true,
    });
  },

  webpack: async () => runCompiler((await import("webpack")).default),
  rspack: async () => runCompiler((await import("@rspack/core")).rspack),
};

await builders[bundler]();
