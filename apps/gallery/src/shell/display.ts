import { useSyncExternalStore } from "react";
import { oneOf, useUrlParams } from "./url-state.js";

/** What the URL asks for. Without a theme the page follows the system. */
export type Display = { theme: "light" | "dark" | undefined; dir: "rtl" | undefined };

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function readDisplay(params: URLSearchParams): Display {
  return {
    theme: oneOf(params.get("theme"), ["light", "dark"]),
    dir: oneOf(params.get("dir"), ["rtl"]),
  };
}

/** The stylesheet turns `data-theme` into `color-scheme`, which is all that icon tones need. */
export function applyDisplay(): void {
  const { theme, dir } = readDisplay(new URLSearchParams(location.search));
  document.documentElement.dataset.theme = theme ?? "system";
  document.documentElement.dir = dir ?? "ltr";
}

export function useDisplay(): Display {
  return readDisplay(useUrlParams());
}

function onSystemThemeChange(listener: () => void): () => void {
  systemDark.addEventListener("change", listener);
  return () => systemDark.removeEventListener("change", listener);
}

export function useSystemTheme(): "light" | "dark" {
  return useSyncExternalStore(onSystemThemeChange, () => (systemDark.matches ? "dark" : "light"));
}
