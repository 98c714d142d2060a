import { IconPicker } from "bench-icons/picker";
import "bench-icons/picker.css";
import "bench-icons/styles.css";
import { FIRST_SCREEN } from "./first-screen.js";
import { container, timeCold } from "./timing.js";

timeCold("[role=option]", FIRST_SCREEN, () => <IconPicker />);

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;

/** The milliseconds from a change of the search field to its results, rendered and laid out. */
window.bench.type = (text) => {
  const field = container.querySelector("[type=search]");
  const started = performance.now();
  setValue.call(field, text);
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return new Promise((resolve) => {
    queueMicrotask(() => {
      void container.offsetHeight;
      resolve(performance.now() - started);
    });
  });
};
