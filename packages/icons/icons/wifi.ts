import { Wifi1Filled, Wifi1Regular } from "@fluentui/react-icons/headless/svg/wifi";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: Wifi1Regular,
  filled: Wifi1Filled,
  meaning: "Show a wireless network or its settings.",
  category: "devices",
  keywords: ["wireless", "network", "signal", "wlan"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Wifi2", "Wifi3", "Wifi4", "Router"],
    "lucide-react": ["Wifi", "Router"],
    "@mui/icons-material": ["Wifi", "Router"],
    "@tabler/icons-react": ["IconWifi", "IconRouter"],
  },
} satisfies IconDefinition;
