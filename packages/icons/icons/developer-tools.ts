import {
  WindowDevToolsFilled,
  WindowDevToolsRegular,
} from "@fluentui/react-icons/headless/svg/window-dev-tools";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WindowDevToolsRegular,
  filled: WindowDevToolsFilled,
  meaning: "Open tools for inspecting a running app.",
  category: "development",
  keywords: ["devtools", "inspect", "diagnostics"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["WindowWrench"],
    "lucide-react": ["SquareCode", "Inspect"],
    "@mui/icons-material": ["DeveloperMode"],
    "@tabler/icons-react": ["IconDeviceDesktopCode"],
  },
} satisfies IconDefinition;
