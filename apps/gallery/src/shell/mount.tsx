import "#contract/styles.css";
import { StrictMode, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import "./base.css";
import "./controls.css";
import { applyDisplay } from "./display.js";
import { onUrlChange } from "./url-state.js";

export function mount(page: ReactNode): void {
  const root = document.getElementById("root");
  if (!root) throw new Error("The page has no #root element.");
  applyDisplay();
  onUrlChange(applyDisplay);
  createRoot(root).render(<StrictMode>{page}</StrictMode>);
}
