import { iconNames, parseIconName } from "#contract";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { parseJson } from "../json/parse-json.js";
import { UiIcon } from "../shell/ui-icon.js";
import { updateUrl } from "../shell/url-state.js";
import { CheckResults } from "./check-results.js";
import { findIconValues, type FoundValue } from "./find-icon-values.js";
import type { GalleryState } from "./gallery-state.js";
import { NO_GROUP, type Group } from "./groups.js";
import "./json-checker.css";

/** `value` where the contract knows it, or else one of the contract's own names. */
function known(value: string, index: number): string {
  return parseIconName(value) ? value : (iconNames[index] ?? value);
}

const EXAMPLE = {
  menu: [
    { label: "Home", icon: known("home", 0) },
    {
      label: "Account",
      icon: known("User", 1),
      children: [{ label: "Sign out", icon: known("SIGN_OUT", 2) }],
    },
  ],
  actions: [{ label: "Remove", iconName: "trash" }],
};

function check(text: string, everyString: boolean): FoundValue[] | Error | undefined {
  if (text.trim() === "") return undefined;
  try {
    return findIconValues(parseJson(text), everyString);
  } catch (error) {
    if (error instanceof Error) return error;
    throw error;
  }
}

interface JsonCheckerProps {
  state: GalleryState;
  groups: Group[];
}

export function JsonChecker({ state, groups }: JsonCheckerProps): ReactElement {
  const { everyString } = state;
  const subsets = groups.filter(({ kind }) => kind === "subset");
  const subset = subsets.find((group) => group === state.group);
  // Not in the URL: a backend's answer may be private, and a URL reaches the history and the server.
  const [text, setText] = useState("");
  const settledText = useDeferredValue(text);
  const result = useMemo(() => check(settledText, everyString), [settledText, everyString]);
  const isInvalid = result instanceof Error;

  return (
    <div className="checker">
      <div className="checker-input">
        <h2>
          <label htmlFor="json">Paste a backend's JSON</label>
        </h2>
        <p id="json-hint" className="muted">
          Fields named like <code className="chip">icon</code> or{" "}
          <code className="chip">iconName</code> are checked at any depth. Nothing is uploaded.
        </p>
        <textarea
          id="json"
          className="field"
          dir="ltr"
          spellCheck={false}
          placeholder={'{ "label": "Sign out", "icon": "SIGN_OUT" }'}
          aria-invalid={isInvalid}
          aria-describedby={isInvalid ? "json-error" : "json-hint"}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <label className="with-icon">
          <input
            type="checkbox"
            checked={everyString}
            onChange={(event) => updateUrl({ strings: event.target.checked ? "all" : undefined })}
          />
          Check every string, whatever its field
        </label>
        {subsets.length > 0 && (
          <label className="with-icon">
            Check against
            <select
              className="field"
              value={subset?.label ?? ""}
              onChange={(event) => updateUrl({ ...NO_GROUP, subset: event.target.value })}
            >
              <option value="">the whole contract</option>
              {subsets.map(({ label }) => (
                <option key={label} value={label}>
                  the subset {label}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>

      {result === undefined ? (
        <div className="card empty">
          <UiIcon name="json" size="lg" />
          <p>See which icon strings resolve, and to what.</p>
          <button className="button" onClick={() => setText(JSON.stringify(EXAMPLE, null, 2))}>
            Try an example
          </button>
        </div>
      ) : isInvalid ? (
        <div className="alert" data-tone="danger" role="alert">
          <UiIcon name="error" size={20} tone="danger" variant="filled" />
          <p id="json-error">{result.message}</p>
        </div>
      ) : (
        <CheckResults found={result} subset={subset} />
      )}
    </div>
  );
}
