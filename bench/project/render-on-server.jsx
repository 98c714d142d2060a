// Prints the menu's HTML, and the mean time to render it, for one contender in a process of its own.
import { renderToString } from "react-dom/server";
import { Menu } from "./menu.jsx";

const contenders = {
  contract: () => import("./contenders/contract.jsx"),
  inline: () => import("./contenders/inline.jsx"),
  "fluent-registry": () => import("./contenders/fluent-registry.jsx"),
};
const WARM_UP = 30;
const TIMES = 100;

const [id, count] = process.argv.slice(2);
const contender = await contenders[id]();
// A server sends its HTML on, which flattens the string that React built in pieces.
const render = () =>
  Buffer.from(renderToString(<Menu contender={contender} count={Number(count)} />));

for (let done = 0; done < WARM_UP; done++) render();
const started = performance.now();
for (let done = 0; done < TIMES; done++) render();
const time = (performance.now() - started) / TIMES;
console.log(JSON.stringify({ time, html: render().toString() }));
