import { Icon, preload } from "@icon-contract/icons";
import { createElement as h, useEffect, useState } from "react";
import { hydrate } from "react-dom";

function Page() {
  const [size, setSize] = useState(16);
  useEffect(() => setSize(24), []);
  return h(Icon, { name: "delete", size, variant: size === 24 ? "filled" : "regular" });
}

Object.assign(window, { preload, start: () => hydrate(h(Page), document.getElementById("root")) });
