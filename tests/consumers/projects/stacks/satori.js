import { Icon } from "@icon-contract/icons";
import { createElement as h } from "react";
import satori from "satori";

const icons = JSON.parse(process.argv[2]).map((props) => h(Icon, { size: 80, ...props }));
const card = h("div", { style: { display: "flex" } }, ...icons);
console.log(await satori(card, { width: 80 * icons.length, height: 80, fonts: [] }));
