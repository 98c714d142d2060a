// Runs in the page before React does. The engines' protocols differ in what they tell of errors and
// in whether they can stop time, so the page does both for itself.
import { install } from "@sinonjs/fake-timers";

const problems = (window.problems ??= []);

for (const level of ["error", "warn"]) {
  const log = console[level];
  console[level] = (...parts) => {
    problems.push(`${level}: ${parts.map(String).join(" ")}`);
    log(...parts);
  };
}
addEventListener("error", ({ message }) => problems.push(`uncaught: ${message}`));
addEventListener("unhandledrejection", ({ reason }) => problems.push(`uncaught: ${reason}`));
addEventListener("securitypolicyviolation", (event) =>
  problems.push(`policy: ${event.violatedDirective}`),
);

// Timers stand still until a test moves them, so a busy machine cannot trip a load's timeout, and
// a glyph that waited for a timer, as React's Suspense throttle does, would never show.
window.clock ??= install({
  now: 3_600_000,
  toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"],
});
