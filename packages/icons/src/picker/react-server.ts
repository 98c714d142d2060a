"use client";

// The directive has a file of its own, because bundlers that have no use for it warn of it.
export { IconGrid, IconPicker } from "./index.js";
