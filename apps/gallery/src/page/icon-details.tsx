import { Icon } from "#contract";
import type { CatalogEntry } from "#contract/catalog";
import type { ReactElement } from "react";
import { UiIcon } from "../shell/ui-icon.js";
import type { Look } from "./gallery-state.js";
import { isDraft } from "./groups.js";
import "./icon-details.css";
import { Meaning } from "./meaning.js";

export type CopyHandler = (text: string, description: string) => void;

interface IconDetailsProps {
  entry: CatalogEntry;
  packageName: string;
  look: Look;
  onCopy: CopyHandler;
  /** Absent while the details only preview the first result. */
  onClose: (() => void) | undefined;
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

export function IconDetails({
  entry,
  packageName,
  look,
  onCopy,
  onClose,
}: IconDetailsProps): ReactElement {
  const snippets = [
    { label: "Import", text: `import { Icon } from "${packageName}";` },
    { label: "JSX", text: jsxFor(entry, look) },
    { label: "DTO string", text: entry.name },
  ];
  const facts = {
    Category: entry.category,
    Since: entry.since,
    "Former names": entry.formerNames.join(", ") || "None",
    "Right to left": entry.mirror ? "Mirrored" : "Unchanged",
    Colour: entry.multicolor ? "Its own; ignores tone" : "Follows the text or tone",
    Keywords: entry.keywords.join(", ") || "None",
  };

  return (
    <section className="card details" aria-label="Icon details" data-chosen={Boolean(onClose)}>
      <div className="details-title">
        <h2>{entry.name}</h2>
        {onClose && (
          <button className="button icon-only" aria-label="Close details" onClick={onClose}>
            <UiIcon name="close" size="sm" />
          </button>
        )}
      </div>
      {isDraft(entry) ? (
        <p data-tone="warning">
          <span className="badge">Draft</span> Nobody has written its meaning, and its name may
          still change.
        </p>
      ) : (
        <Meaning text={entry.meaning} />
      )}
      <div className="previews">
        <figure>
          <Icon name={entry.name} size="xl" tone={look.tone} />
          <figcaption>Regular</figcaption>
        </figure>
        {entry.filled && (
          <figure>
            <Icon name={entry.name} size="xl" tone={look.tone} variant="filled" />
            <figcaption>Filled</figcaption>
          </figure>
        )}
      </div>
      {snippets.map(({ label, text }) => (
        <div key={label} className="snippet">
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
      ))}
      <dl className="facts">
        {Object.entries(facts).map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
