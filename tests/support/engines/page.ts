import { VIEWPORT, type Tab } from "./engine.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What tests do with a page, in any engine. Arguments and results travel as JSON. */
export class Page {
  readonly mouse: Tab["mouse"];

  constructor(private readonly tab: Tab) {
    this.mouse = tab.mouse;
  }

  /** The tab outlives its pages, so the pointer is first taken out of the next one's way. */
  async goto(url: string): Promise<void> {
    await this.mouse.move(VIEWPORT.width - 30, VIEWPORT.height - 30);
    await this.tab.goto(url);
  }

  press(key: string): Promise<unknown> {
    return this.tab.press(key);
  }

  /** Calls a function in the page. It sees the page's globals and none of the test's variables. */
  async evaluate<Result>(code: string | ((arg: never) => Result), arg?: unknown): Promise<Result> {
    const call = typeof code === "string" ? code : `(${code})(${JSON.stringify(arg)})`;
    const outcome = await this.tab.run(
      `(async () => ${call})().then(
        (value) => JSON.stringify({ value }),
        (error) => JSON.stringify({ error: String(error) }),
      )`,
    );
    const { value, error } = JSON.parse(outcome);
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }

  /** Calls a function in the page with all the elements that match a selector. */
  $$eval<Result>(
    selector: string,
    code: (all: Element[], arg: never) => Result,
    arg?: unknown,
  ): Promise<Result> {
    const all = `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
    return this.evaluate(`(${code})(${all}, ${JSON.stringify(arg)})`);
  }

  boxes(selector: string): Promise<Box[]> {
    return this.$$eval(selector, (all) =>
      all.map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x, y, width, height };
      }),
    );
  }

  async box(selector: string): Promise<Box> {
    const [box, ...others] = await this.boxes(selector);
    if (!box || others.length > 0) throw new Error(`${selector} does not match just one element.`);
    return box;
  }

  attributes(selector: string, name: string): Promise<(string | null)[]> {
    return this.$$eval(selector, (all, key) => all.map((node) => node.getAttribute(key)), name);
  }

  texts(selector: string): Promise<(string | null)[]> {
    return this.$$eval(selector, (all) => all.map((node) => node.textContent));
  }

  computed(selector: string, property: string): Promise<string[]> {
    return this.$$eval(
      selector,
      (all, key) => all.map((node) => getComputedStyle(node)[key]),
      property,
    );
  }

  async addStyle(css: string): Promise<void> {
    await this.evaluate((textContent: string) => {
      document.head.append(Object.assign(document.createElement("style"), { textContent }));
    }, css);
  }

  async screenshot(): Promise<Buffer> {
    await this.evaluate(() => new Promise(requestAnimationFrame));
    return Buffer.from(await this.tab.screenshot());
  }
}
