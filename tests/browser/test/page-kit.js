// Runs in the page, and gives the tests' `page.evaluate` the built package and React as globals.
import "./page-watch.js";
import * as icons from "@icon-contract/icons";
import "@icon-contract/icons/styles.css";
import * as React from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup } from "react-dom/server";

const container = document.getElementById("root");
let root;

Object.assign(window, {
  ...icons,
  React,
  createRoot,
  flushSync,
  renderToStaticMarkup,
  h: React.createElement,
  reports: [],
  /** A lazy chunk of the app's own. */
  loadRoute: () => import("./route.js"),
  /** Commits before it returns, so that what follows sees the first commit. */
  show(element) {
    root ??= createRoot(container);
    flushSync(() => root.render(element));
  },
  hydrate(element) {
    root = hydrateRoot(container, element, { onRecoverableError: console.error });
  },
});

icons.onIconError(({ name, reason }) => window.reports.push(`${name}: ${reason}`));
