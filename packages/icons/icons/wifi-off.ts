import { WifiOffFilled, WifiOffRegular } from "@fluentui/react-icons/headless/svg/wifi-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WifiOffRegular,
  filled: WifiOffFilled,
  meaning: "Show that the device has no network.",
  category: "devices",
  keywords: ["offline", "no signal", "wireless"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["WifiWarning"],
    "lucide-react": ["WifiOff"],
    "@mui/icons-material": ["WifiOff", "SignalWifiOff"],
    "@tabler/icons-react": ["IconWifiOff"],
  },
} satisfies IconDefinition;
