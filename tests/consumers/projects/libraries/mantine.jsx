import "@mantine/core/styles.css";
import "@icon-contract/icons/styles.css";
import { Icon } from "@icon-contract/icons";
import { ActionIcon, Button, MantineProvider, TextInput } from "@mantine/core";
import { createRoot } from "react-dom/client";

createRoot(document.getElementById("root")).render(
  <MantineProvider>
    <Button
      leftSection={<Icon name="save" size="sm" />}
      rightSection={<Icon name="send" size="sm" />}
    >
      Save
    </Button>
    <TextInput aria-label="Search" leftSection={<Icon name="search" size="sm" />} />
    <ActionIcon
      size={40}
      aria-label="Settings"
      onClick={() => (window.clicks = (window.clicks ?? 0) + 1)}
    >
      <Icon name="settings" size="50%" />
    </ActionIcon>
  </MantineProvider>,
);
