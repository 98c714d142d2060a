#!/usr/bin/env node
// Starts the dev server as webpack's command line does: with the compiler's `devServer` options.
import { createRequire } from "node:module";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import { webpackConfig } from "./webpack-config.js";

// Required, as in a webpack.config.cjs.
const iconContract = createRequire(import.meta.url)("@icon-contract/unplugin/webpack");

const plugins = [iconContract({ delivery: { endpoint: "/icons" } })];
const compiler = webpack({
  ...webpackConfig({ entry: "./src/inbox.jsx", plugins }),
  mode: "development",
  devServer: {
    host: "127.0.0.1",
    port: 0,
    static: false,
    setupMiddlewares: (middlewares) => [
      ...middlewares,
      { path: "/own", middleware: (_, response) => response.end("own") },
    ],
  },
});
await new DevServer(compiler.options.devServer, compiler).start();
