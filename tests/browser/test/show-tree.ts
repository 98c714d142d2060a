/** Shows nested `[tag, props, ...children]`, where the tag "icon" is a preloaded `<Icon>`. */
export function showTree(app, ...trees) {
  return app.page.evaluate(async (trees) => {
    const names = [];
    const child = (tree) => (typeof tree === "string" ? tree : build(tree));
    const build = ([tag, props, ...children]) => {
      if (tag !== "icon") return h(tag, props, ...children.map(child));
      names.push(props.name);
      return h(Icon, { size: 80, style: { display: "block" }, ...props });
    };
    const element = h("div", null, ...trees.map(build));
    await preload(names);
    show(element);
  }, trees);
}
