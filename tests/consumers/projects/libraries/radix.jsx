import { Icon } from "@icon-contract/icons";
import * as Popover from "@radix-ui/react-popover";
import * as Tooltip from "@radix-ui/react-tooltip";
import { createRef } from "react";
import { createRoot } from "react-dom/client";

const iconRef = (window.iconRef = createRef());

createRoot(document.getElementById("root")).render(
  <main style={{ display: "flex", gap: 200, padding: 200 }}>
    <Popover.Root>
      <Popover.Trigger asChild>
        <Icon
          ref={iconRef}
          name="settings"
          size="lg"
          role="button"
          tabIndex={0}
          aria-label="Settings"
          onClick={() => (window.clicks = (window.clicks ?? 0) + 1)}
        />
      </Popover.Trigger>
      <Popover.Content side="bottom" align="start">
        Options
      </Popover.Content>
    </Popover.Root>
    <Tooltip.Provider delayDuration={0}>
      <Tooltip.Root>
        <Tooltip.Trigger asChild>
          <Icon name="warning" size="lg" tabIndex={0} aria-label="Warning" />
        </Tooltip.Trigger>
        <Tooltip.Content>Unsaved changes</Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  </main>,
);
