import { licenceNotices } from "../licences/licence-notices.js";
import { count } from "../messages/count.js";
import { isDraft } from "../model/contract.js";
import { drawingsOf, type IconDrawings } from "../model/drawings.js";
import { describeChanges } from "../release/describe-changes.js";
import { neededStep } from "../release/needed-version.js";
import type { PendingRelease } from "../release/pending-release.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import type { Words } from "./changes-as-data.js";
import { Html, markup } from "./html.js";
import { PictureStrips } from "./picture-strips.js";
import { PICTURED, type ReportRow } from "./report-rows.js";
import { REPORT_STYLES } from "./report-styles.js";

export interface Report extends PendingRelease {
  snapshot: Snapshot;
  problems: readonly string[];
  rows: readonly ReportRow[];
  /** The last release's drawings by name, where they were found. */
  released: ReadonlyMap<string, IconDrawings>;
}

const stepBadge = (step?: string): Html =>
  markup`${step && markup`<span class="step ${step}">${step}</span>`}`;

const textsOf = ({ meaning, category, keywords, deprecated }: Words): [string, string][] => [
  ["Meaning", meaning],
  ["Category", category],
  ["Keywords", keywords.join(", ")],
  ["Deprecated", deprecated ?? ""],
];

function rewording(after: Words, before?: Words): Html[] {
  if (!before) {
    const lines = textsOf(after)
      .filter(([, text]) => text)
      .map(([field, text]) => markup`<p><span class="muted">${field}:</span> ${text}</p>`);
    return [...lines, markup`<p class="muted">The last release kept no copy of these texts.</p>`];
  }
  const earlier = new Map(textsOf(before));
  const changed = textsOf(after).filter(([field, text]) => text !== earlier.get(field));
  if (changed.length === 0) return [markup`<p>Its equivalents in icon providers changed.</p>`];
  return changed.map(([field, text]) => {
    const old = earlier.get(field);
    return markup`<p><span class="muted">${field}:</span> ${old && markup`<del>${old}</del> `}<ins>${text}</ins></p>`;
  });
}

function article(row: ReportRow, report: Report, strips: PictureStrips): Html {
  const { change, title, note, released, icon } = row;
  const { target, snapshot } = report;
  const meaning = icon && (isDraft(icon) ? "A draft, with no meaning yet." : icon.meaning);
  const words = change.after
    ? rewording(change.after, change.before)
    : meaning && markup`<p>${meaning}</p>`;

  const old = released === undefined ? undefined : report.released.get(released);
  const before = old
    ? strips.draw(old, snapshot.canvas, `${released} before`)
    : markup`<p class="missing muted">Release ${snapshot.contractVersion} kept no copy of this picture, and Git's history does not give it.</p>`;
  const after = icon && strips.draw(drawingsOf(icon), target.canvas, `${icon.name} now`);
  const figures = [
    released && markup`<figure><figcaption>Before</figcaption>${before}</figure>`,
    after &&
      markup`<figure><figcaption>${released ? "After" : "Now"}</figcaption>${after}</figure>`,
  ];
  return markup`<article><div class="about"><h3>${title}</h3>${words}${note && markup`<p class="muted">${note}</p>`}</div><div class="pictures">${figures}</div></article>\n`;
}

function versions({ target, snapshot, changes, isFirst }: Report): Html {
  if (isFirst)
    return markup`The first release, ${target.version}, will have ${count(target.icons.length, "name")}.`;
  if (changes.length === 0) return markup`No changes since release ${snapshot.contractVersion}.`;
  const step = neededStep(changes);
  return markup`${snapshot.contractVersion} → <strong>${target.version}</strong>. These changes need a <strong class="${step}">${step}</strong> step.`;
}

function list(heading: string, lines: readonly string[], className = ""): Html {
  const items = lines.map((line) => markup`<li>${line}</li>`);
  return markup`${lines.length > 0 && markup`<section class="${className}"><h2>${heading}</h2><ul class="card">${items}</ul></section>\n`}`;
}

/** The changes as one page, which has no script and fetches nothing. */
export function reportPage(report: Report): string {
  const { target, changes, rows, problems } = report;
  const strips = new PictureStrips();
  const groups = Object.entries(PICTURED)
    .map(([kind, heading]) => ({
      kind,
      heading,
      own: rows.filter(({ change }) => change.kind === kind),
    }))
    .filter(({ own }) => own.length > 0);
  const links = groups.map(
    ({ kind, heading, own }) => markup`<a href="#${kind}">${heading}: ${own.length}</a>`,
  );
  const sections = groups.map(({ kind, heading, own }) => {
    const articles = own.map((row) => article(row, report, strips));
    return markup`<section id="${kind}"><h2>${heading} ${stepBadge(own[0]?.change.step)}</h2>\n${articles}</section>\n`;
  });
  const others = describeChanges(changes.filter(({ kind }) => !(kind in PICTURED)));
  const hasNotices = rows.length > 0 && Object.keys(target.notices).length > 0;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Changes to ${target.name}</title>
<link rel="icon" href="data:,">
<style>${new Html(REPORT_STYLES)}</style>
</head>
<body>
${strips.symbols()}
<main>
<h1>Changes to ${target.name}</h1>
<p class="versions">${versions(report)}</p>
${links.length > 0 && markup`<nav aria-label="Kinds of change">${links}</nav>`}
${list("The check fails", problems, "problems")}${list("The contract as a whole", others)}${sections}
${hasNotices && markup`<details><summary>Licences of the artwork</summary><pre>${licenceNotices(target)}</pre></details>`}
</main>
</body>
</html>
`.markup;
}
