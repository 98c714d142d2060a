import { addAPIProvider, Icon, loadIcons } from "@iconify/react";
import { timeMenu } from "./menu.jsx";

// This replaces Iconify's public API, so that the page talks to no server but its own.
addAPIProvider("", { resources: [location.origin] });

const spell = (name) => `app:${name}`;

timeMenu({
  after: (names) => new Promise((resolve) => loadIcons(names.map(spell), resolve)),
  icon: (name) => <Icon icon={spell(name)} width={20} ssr />,
});
