import { Icon } from "@icon-contract/icons";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";

export default {
  fetch(request) {
    const name = new URL(request.url).searchParams.get("name");
    return new Response(renderToString(h(Icon, { name })));
  },
};
