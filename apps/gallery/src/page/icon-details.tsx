import type { CatalogEntry } from "#contract/catalog";
import type { ReactElement } from "react";
import { UiIcon } from "../shell/ui-icon.js";
import type { Look } from "./gallery-state.js";
import { Meaning } from "./meaning.js";
import { Preview, type CopyHandler } from "./preview.js";
import type { Project } from "./project.js";

interface IconDetailsProps {
  entry: CatalogEntry;
  project: Project;
  look: Look;
  onCopy: CopyHandler;
}

function jsxFor({ name }: CatalogEntry, { size, variant, tone }: Look): string {
  const props = [
    `name="${name}"`,
    `size="${size}"`,
    variant !== "regular" && `variant="${variant}"`,
    tone !== "inherit" && `tone="${tone}"`,
  ];
  return `<Icon ${props.filter(Boolean).join(" ")} />`;
}

/** A fact that is `undefined` does not apply to the name or its contract. */
function factsOf(entry: CatalogEntry, { subsets = {} }: Project): [string, string | undefined][] {
  const list = (items: readonly string[]): string => items.join(", ") || "None";
  const all = Object.entries(subsets);
  const own = all.filter(([, names]) => names.includes(entry.name)).map(([subset]) => subset);
  return [
    ["Category", entry.category],
    ["Subsets", all.length > 0 ? list(own) : undefined],
    ["Since", entry.since],
    ["Former names", list(entry.formerNames)],
    ["Picture from", entry.picture],
    ["Also spelt", entry.spellings && list(entry.spellings)],
    ["Right to left", entry.mirror ? "Mirrored" : "Unchanged"],
    ["Colour", entry.multicolor ? "Its own; ignores tone" : "Follows the text or tone"],
    ["Keywords", list(entry.keywords)],
  ];
}

export function IconDetails({ entry, project, look, onCopy }: IconDetailsProps): ReactElement {
  const { name, meaning, draft, deprecated, sizes = [] } = entry;
  const variants = entry.filled ? (["regular", "filled"] as const) : (["regular"] as const);
  const snippet = (label: string, text: string): ReactElement => (
    <div className="snippet">
      <h3>{label}</h3>
      <code>{text}</code>
      <button
        className="button icon-only"
        aria-label={`Copy ${label}`}
        onClick={() => onCopy(text, `the ${label}`)}
      >
        <UiIcon name="copy" size={18} variant="auto" />
      </button>
    </div>
  );

  return (
    <>
      {deprecated !== undefined && (
        <p data-tone="warning">
          <span className="badge">Deprecated</span> {deprecated}
        </p>
      )}
      {draft ? (
        <p data-tone="warning">
          <span className="badge">Draft</span> Nobody has written its meaning, and its name may
          still change.
        </p>
      ) : (
        <Meaning text={meaning || "A picture name, which stands for what it shows."} />
      )}
      {/* Before the drawings, so that a phone shows it without scrolling. */}
      {snippet("DTO string", name)}
      <div className="previews">
        {[undefined, ...sizes].flatMap((size) =>
          variants.map((variant) => (
            <Preview
              key={`${size} ${variant}`}
              tone={look.tone}
              {...{ name, variant, size, onCopy }}
            />
          )),
        )}
      </div>
      {snippet("Import", `import { Icon } from "${project.name}";`)}
      {snippet("JSX", jsxFor(entry, look))}
      <dl className="facts">
        {factsOf(entry, project).map(
          ([term, value]) =>
            value && (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}
