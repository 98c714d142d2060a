import { IconPicker } from "@icon-contract/icons/picker";
import { createElement } from "react";

export const page = createElement(IconPicker, { name: "icon", defaultValue: "add" });
