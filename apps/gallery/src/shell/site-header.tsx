import { contractVersion } from "#contract";
import type { ReactElement } from "react";
import { useDisplay, useSystemTheme } from "./display.js";
import logo from "./favicon.svg";
import "./site-header.css";
import { UiIcon } from "./ui-icon.js";
import { updateUrl, urlWith } from "./url-state.js";

export interface Site {
  title: string;
  /** Empty where the site is one page. */
  pages: { path: string; label: string }[];
}

export function SiteHeader({ title, pages }: Site): ReactElement {
  const display = useDisplay();
  const systemTheme = useSystemTheme();
  const theme = display.theme ?? systemTheme;

  return (
    <header className="site-header">
      <a className="skip-link button" href="#main">
        Skip to content
      </a>
      <div className="brand">
        <img src={logo} alt="" width={26} height={26} />
        <strong dir="ltr">{title}</strong>
        <span className="version">v{contractVersion}</span>
      </div>
      {pages.length > 0 && (
        <nav className="tabs" aria-label="Pages">
          {pages.map(({ path, label }) => (
            <a
              key={path}
              href={urlWith(display, path)}
              aria-current={path === location.pathname ? "page" : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
      )}
      <div className="switches">
        <div className="segmented" role="group" aria-label="Theme">
          <button
            aria-label="Light theme"
            aria-pressed={theme === "light"}
            onClick={() => updateUrl({ theme: "light" })}
          >
            <UiIcon name="theme-light" size={18} variant="auto" />
          </button>
          <button
            aria-label="Dark theme"
            aria-pressed={theme === "dark"}
            onClick={() => updateUrl({ theme: "dark" })}
          >
            <UiIcon name="theme-dark" size={18} variant="auto" />
          </button>
        </div>
        <button
          className="button"
          aria-label="RTL: right to left"
          aria-pressed={display.dir === "rtl"}
          onClick={() => updateUrl({ dir: display.dir ? undefined : "rtl" })}
        >
          RTL
        </button>
      </div>
    </header>
  );
}
