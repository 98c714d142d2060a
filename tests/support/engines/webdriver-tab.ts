import { setTimeout } from "node:timers/promises";
import type { Session } from "./engine.js";

/** WebDriver names the keys that print nothing by private characters. */
const KEYS: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Escape: "\uE00C",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

async function send<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

/** Starts a session of classic WebDriver, of which a tab needs five commands. */
export async function openWebDriverTab(driver: string, capabilities: object): Promise<Session> {
  const { sessionId } = await send<{ sessionId: string }>("POST", `${driver}/session`, {
    // WebKit times scripts by the page's own clock, which tests move by hours.
    capabilities: { alwaysMatch: { ...capabilities, timeouts: { script: 2 ** 31 - 1 } } },
  });
  const session = `${driver}/session/${sessionId}`;
  const post = <Value>(command: string, body: object): Promise<Value> =>
    send("POST", `${session}/${command}`, body);
  const pointer = (action: object): Promise<unknown> =>
    post("actions", { actions: [{ type: "pointer", id: "mouse", actions: [action] }] });
  const run = <Value>(expression: string): Promise<Value> =>
    post("execute/sync", { script: `return ${expression}`, args: [] });

  /** On a busy machine, WebKit's driver can answer before the new page has loaded. */
  async function goto(url: string): Promise<void> {
    await run("void (window.isLeft = true)");
    await post("url", { url });
    while (await run('window.isLeft || document.readyState !== "complete"')) await setTimeout(20);
  }

  return {
    tab: {
      goto,
      run,
      screenshot: async () =>
        Buffer.from(await send<string>("GET", `${session}/screenshot`), "base64"),
      press(key) {
        const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }));
        return post("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
      },
      mouse: {
        move: (x, y) =>
          pointer({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 }),
        down: () => pointer({ type: "pointerDown", button: 0 }),
        up: () => pointer({ type: "pointerUp", button: 0 }),
      },
    },
    close: () => send("DELETE", session),
  };
}
