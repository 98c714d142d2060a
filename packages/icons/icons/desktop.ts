import { DesktopFilled, DesktopRegular } from "@fluentui/react-icons/headless/svg/desktop";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DesktopRegular,
  filled: DesktopFilled,
  meaning: "Stand for a desktop computer or a large screen.",
  category: "devices",
  keywords: ["monitor", "computer", "display", "pc"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DesktopMac", "DesktopTower", "Tv"],
    "lucide-react": ["Monitor", "Tv"],
    "@mui/icons-material": ["DesktopWindows", "Monitor", "Tv"],
    "@tabler/icons-react": ["IconDeviceDesktop", "IconDeviceTv"],
  },
} satisfies IconDefinition;
