import { FlashFilled, FlashRegular } from "@fluentui/react-icons/headless/svg/flash";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FlashRegular,
  filled: FlashFilled,
  meaning: "Stand for the event that starts an automation, or for an instant action.",
  category: "development",
  keywords: ["lightning", "bolt", "event", "quick action"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FlashSettings", "FlashAuto", "FlashFlow", "FlashPlay"],
    "lucide-react": ["Zap"],
    "@mui/icons-material": ["Bolt", "FlashOn", "ElectricBolt"],
    "@tabler/icons-react": ["IconBolt"],
  },
} satisfies IconDefinition;
