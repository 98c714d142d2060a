import fc from "fast-check";
import { expect, it } from "vitest";
import { ContractError } from "../messages/contract-error.js";
import { NO_RELEASE } from "../snapshot/snapshot.js";
import { planRevisions } from "./plan-revisions.js";

const NAMES = ["a", "b", "c", "d", "e"];

const row = fc.record({
  state: fc.constantFrom("draft", "described", "released"),
  to: fc.option(fc.constantFrom(...NAMES, "new", "n-ew", "other"), { freq: 2 }),
  meaning: fc.constantFrom(undefined, "Another meaning."),
});

it("refuses a sheet, or gives each name one icon and keeps every released name with its row", () => {
  let planned = 0;
  const property = fc.property(fc.array(row, { minLength: 5, maxLength: 5 }), (rows) => {
    const icons = rows.map(({ state }, at) => ({
      name: NAMES[at],
      meaning: state === "draft" ? "" : "Means.",
      formerNames: [],
    }));
    const released = NAMES.filter((_, at) => rows[at].state === "released");
    const snapshot = {
      ...NO_RELEASE,
      icons: Object.fromEntries(released.map((name) => [name, { since: "1.0.0" }])),
    };
    const revisions = rows.map(({ to, meaning }, at) => ({
      icon: icons[at],
      to: to ?? NAMES[at],
      description: meaning ? { meaning } : {},
    }));
    let plan;
    try {
      plan = planRevisions(revisions, { icons, parents: [] }, snapshot);
    } catch (error) {
      expect(error).toBeInstanceOf(ContractError);
      return;
    }

    planned++;
    const names = plan.icons.flatMap(({ to, formerNames }) => [to, ...formerNames]);
    expect(new Set(names.map((name) => name.replace("-", ""))).size).toBe(names.length);
    for (const { icon, to } of revisions) {
      const outcome = plan.icons.find((it) => it.to === to);
      expect([outcome.icon, ...outcome.merged]).toContain(icon);
      if (released.includes(icon.name)) expect([to, ...outcome.formerNames]).toContain(icon.name);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(planned).toBeGreaterThan(200);
});
