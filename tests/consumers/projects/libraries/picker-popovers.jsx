import "@mantine/core/styles.css";
import "@icon-contract/icons/styles.css";
import "@icon-contract/icons/picker.css";
import * as Fluent from "@fluentui/react-popover";
import { FluentProvider } from "@fluentui/react-provider";
import { webDarkTheme } from "@fluentui/react-theme";
import { IconPicker } from "@icon-contract/icons/picker";
import * as Mantine from "@mantine/core";
import * as Radix from "@radix-ui/react-popover";
import { useState } from "react";
import { createRoot } from "react-dom/client";

const POPOVERS = {
  radix: ({ trigger, picker, open, setOpen }) => (
    <Radix.Root open={open} onOpenChange={setOpen} modal>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content aria-label="Icons" style={{ background: "white" }}>
          {picker}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  mantine: ({ trigger, picker, open, setOpen }) => (
    <Mantine.MantineProvider>
      <Mantine.Popover
        opened={open}
        onChange={setOpen}
        transitionProps={{ transition: "pop" }}
        trapFocus
        returnFocus
      >
        <Mantine.Popover.Target>
          <button {...trigger.props} onClick={() => setOpen(!open)} />
        </Mantine.Popover.Target>
        <Mantine.Popover.Dropdown>{picker}</Mantine.Popover.Dropdown>
      </Mantine.Popover>
    </Mantine.MantineProvider>
  ),
  fluent: ({ trigger, picker, open, setOpen }) => (
    <FluentProvider theme={webDarkTheme}>
      <Fluent.Popover open={open} onOpenChange={(_, data) => setOpen(data.open)} trapFocus>
        <Fluent.PopoverTrigger>{trigger}</Fluent.PopoverTrigger>
        <Fluent.PopoverSurface aria-label="Icons">{picker}</Fluent.PopoverSurface>
      </Fluent.Popover>
    </FluentProvider>
  ),
};

function Field() {
  const [icon, setIcon] = useState(null);
  const [open, setOpen] = useState(false);
  const Popover = POPOVERS[location.search.slice(1)];
  function choose(name) {
    setIcon(name);
    setOpen(false);
  }
  return (
    <Popover
      {...{ open, setOpen }}
      trigger={<button className="trigger">{icon ?? "Choose"}</button>}
      picker={<IconPicker aria-label="Project icon" value={icon} onChange={choose} />}
    />
  );
}

createRoot(document.getElementById("root")).render(<Field />);
