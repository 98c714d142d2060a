import type { ReactElement } from "react";
import { UiIcon } from "../shell/ui-icon.js";
import { updateUrl } from "../shell/url-state.js";
import { SIZES, TONES, VARIANTS, type Look } from "./gallery-state.js";

const CONTROLS = [
  { prop: "size", label: "Size", choices: SIZES },
  { prop: "variant", label: "Variant", choices: VARIANTS },
  { prop: "tone", label: "Tone", choices: TONES },
] as const;

export function LookControls({ look }: { look: Look }): ReactElement {
  return (
    <div className="look-controls">
      {CONTROLS.map(({ prop, label, choices }) => (
        <div key={prop}>
          <label className="muted" htmlFor={prop}>
            {label}
          </label>
          <select
            id={prop}
            className="field"
            value={look[prop]}
            onChange={(event) => updateUrl({ [prop]: event.target.value })}
          >
            {choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
          <UiIcon name="chevron-down" size={14} />
        </div>
      ))}
    </div>
  );
}
