import { addAPIProvider, Icon, loadIcons } from "@iconify/react";
import { names as menu } from "../generated/menu.js";

// This replaces Iconify's public API, so that the page talks to no server but its own.
addAPIProvider("", { resources: [location.origin] });

export const spell = (name) => `app:${name}`;

export const names = menu.map(spell);

export const preload = (names) => new Promise((resolve) => loadIcons(names, resolve));

// With `ssr`, an icon that is already loaded draws in the first commit instead of after an effect.
export const icon = (name) => <Icon icon={name} width={20} ssr />;
