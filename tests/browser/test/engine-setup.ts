import { engines, prepareEngine } from "../../support/engines/engines.js";

// A global setup, so that parallel test files never race to install a browser.
export function setup(project) {
  const { engine } = project.getProvidedContext();
  const skipped = prepareEngine(engine, engines[engine]);
  project.provide("skipped", skipped);
  // Said again at the end, where it is read.
  return () => skipped && console.warn(skipped);
}
