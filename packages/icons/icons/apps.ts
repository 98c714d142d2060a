import { AppsFilled, AppsRegular } from "@fluentui/react-icons/headless/svg/apps";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AppsRegular,
  filled: AppsFilled,
  meaning: "Open the set of available apps or modules; `grid` changes how items are laid out.",
  category: "navigation",
  keywords: ["launcher", "modules", "programs", "waffle"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AppsAddIn", "GridDots", "AppFolder", "AppGeneric"],
    "lucide-react": ["Blocks"],
    "@mui/icons-material": ["Apps", "Widgets"],
    "@tabler/icons-react": ["IconApps", "IconGridDots"],
  },
} satisfies IconDefinition;
