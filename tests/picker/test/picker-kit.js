// Runs in the page, and gives the tests the picker of the contract `#contract` as globals.
import "../../browser/test/page-watch.js";
import { onIconError } from "#contract";
import { IconPicker } from "#contract/picker";
import "#contract/picker.css";
import "#contract/styles.css";
import { createElement as h, StrictMode, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";

const container = document.getElementById("root");
let root;

function Field({ controlled, ...props }) {
  const [value, setValue] = useState(controlled);
  function onChange(name) {
    window.changes.push(name);
    if (controlled !== undefined) setValue(name);
  }
  return h(IconPicker, { "aria-label": "Project icon", name: "icon", value, onChange, ...props });
}

Object.assign(window, {
  changes: [],
  reports: [],
  submissions: 0,
  /** A form with the picker and a button after it. With `controlled`, a parent holds the value. */
  show(props = {}) {
    const onSubmit = (event) => {
      event.preventDefault();
      window.submissions++;
    };
    const form = h("form", { onSubmit }, h(Field, props), h("button", { id: "save" }, "Save"));
    root ??= createRoot(container);
    flushSync(() => root.render(h(StrictMode, null, form)));
  },
  hydrate(props) {
    root = hydrateRoot(container, h(IconPicker, props), { onRecoverableError: console.error });
  },
});

onIconError(({ name, reason }) => window.reports.push(`${name}: ${reason}`));
