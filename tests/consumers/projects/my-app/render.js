import { Icon, parseIconName } from "@icon-contract/icons";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";

process.stdout.write(renderToString(h(Icon, { name: parseIconName("SIGN_OUT") })));
