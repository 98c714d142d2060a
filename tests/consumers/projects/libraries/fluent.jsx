import "@icon-contract/icons/styles.css";
import { Button, ToggleButton } from "@fluentui/react-button";
import { FluentProvider } from "@fluentui/react-provider";
import { webLightTheme } from "@fluentui/react-theme";
import { Icon } from "@icon-contract/icons";
import { createRoot } from "react-dom/client";

createRoot(document.getElementById("root")).render(
  <FluentProvider theme={webLightTheme}>
    <Button
      appearance="primary"
      icon={<Icon name="delete" variant="auto" />}
      onClick={() => (window.clicks = (window.clicks ?? 0) + 1)}
    >
      Delete
    </Button>
    <ToggleButton size="large" aria-label="Edit" icon={<Icon name="edit" variant="auto" />} />
    <Button aria-label="Home" icon={<Icon name="home" size={24} />} />
  </FluentProvider>,
);
