// Draws literal names as it starts, and gives the tests the package, out of the plugin's sight.
import { Icon, iconNames, onIconError, preload } from "@icon-contract/icons";
import { SaveIcon } from "compiled-library/cjs";
import { PrintIcon } from "compiled-library/esm";
import { createElement, startTransition } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Toolbar } from "./toolbar.tsx";

const root = createRoot(document.getElementById("root"));
const reports = [];
onIconError(({ name, reason }) => reports.push(`${name}: ${reason}`));

/** Commits at once, and gives the names that this first commit drew. */
function show(element) {
  flushSync(() => root.render(element));
  return [...document.querySelectorAll("svg:has(path)")].map((svg) => svg.dataset.icon);
}

const routes = {
  inbox: () => import("./inbox.jsx"),
  calendar: () => import("./calendar.jsx"),
};

Object.assign(window, {
  Icon,
  iconNames,
  preload,
  reports,
  show,
  h: createElement,
  menu: (names) => names.map((name) => <Icon key={name} name={name} />),
  showLater: (element) => startTransition(() => root.render(element)),
  go: async (route) => show((await routes[route]()).page),
  firstCommit: show(
    <main>
      <Icon name="home" />
      <Toolbar isLocked />
      <PrintIcon />
      <SaveIcon />
    </main>,
  ),
});
