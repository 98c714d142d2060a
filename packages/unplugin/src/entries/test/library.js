import { Icon } from "@icon-contract/icons";
import { createElement } from "react";

export const add = createElement(Icon, { name: "add" });
