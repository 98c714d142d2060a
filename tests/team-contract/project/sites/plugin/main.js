import { Icon, parseIconName } from "@acme/icons";
import { createElement as h, useLayoutEffect } from "react";
import { createRoot } from "react-dom/client";

const sent = parseIconName(new URLSearchParams(location.search).get("icon"));

function Page() {
  useLayoutEffect(() => {
    const drawn = document.querySelectorAll("svg:not([data-icon-state])");
    window.firstCommit = [...drawn].map((svg) => svg.dataset.icon);
  }, []);

  return h(
    "main",
    null,
    h(Icon, { name: "acme-logo", size: 100 }),
    sent && h(Icon, { name: sent }),
  );
}

createRoot(document.getElementById("root")).render(h(Page));
