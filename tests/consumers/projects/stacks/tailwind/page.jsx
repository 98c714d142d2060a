import { Icon } from "@icon-contract/icons";
import { createRoot } from "react-dom/client";

createRoot(document.getElementById("root")).render(
  <main dir="rtl">
    <Icon id="plain" name="back" tone="info" />
    <Icon
      id="styled"
      name="back"
      tone="info"
      className="scale-150 align-middle shrink text-red-500"
    />
    <span id="red" className="text-red-500" />
    {/* The classes with which shadcn's button sizes and places an icon. */}
    <button className="inline-flex px-4 has-[[data-icon=inline-start]]:ps-2 [&_svg:not([class*='size-'])]:size-4">
      <Icon id="in-button" name="back" data-icon="inline-start" /> Back
    </button>
  </main>,
);
