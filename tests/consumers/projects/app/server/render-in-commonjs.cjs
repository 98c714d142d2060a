const { Icon, iconNames } = require("@icon-contract/icons");
const { createElement: h } = require("react");
const { renderToString } = require("react-dom/server");

process.stdout.write(renderToString(iconNames.map((name) => h(Icon, { key: name, name }))));
