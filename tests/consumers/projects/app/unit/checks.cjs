// The same tests for every runner, each of which imports the packages in its own way.
module.exports = function checks({ test, expect, mocks, icons, react, testingLibrary }) {
  const { Icon, preload } = icons;
  const { createElement: h } = react;
  const { render, cleanup } = testingLibrary;

  function toolbar() {
    return h(
      "div",
      null,
      h("button", { "aria-label": "Delete" }, h(Icon, { name: "delete", variant: "auto" })),
      h(Icon, { name: "warning", title: "Unsaved", tone: "warning" }),
      h(Icon, { name: process.env.GRADIENT_ICON }),
      h(Icon, { name: process.env.GRADIENT_ICON }),
    );
  }

  test("draws at once, and then neither changes nor warns", async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const spies = ["error", "warn"].map((level) => mocks.spyOn(console, level));
    const { container, getByRole } = render(toolbar());
    const first = container.innerHTML;

    expect(container.querySelectorAll("svg:not([data-icon-state])")).toHaveLength(4);
    for (const svg of container.querySelectorAll("svg")) {
      expect(svg.querySelector("path")).not.toBeNull();
    }
    expect(getByRole("img", { name: "Unsaved" }).dataset.icon).toBe("warning");

    expect((await preload(["DELETE", "warning"])).loaded).toEqual(["delete", "warning"]);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(container.innerHTML).toBe(first);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    cleanup();
  });

  test("starts no timer", () => {
    mocks.useFakeTimers();
    render(h(Icon, { name: "send" }));
    expect(mocks.getTimerCount()).toBe(0);
    mocks.useRealTimers();
    cleanup();
  });

  test("matches its snapshot", () => {
    expect(render(toolbar()).container).toMatchSnapshot();
    cleanup();
  });
};
