import { TabletFilled, TabletRegular } from "@fluentui/react-icons/headless/svg/tablet";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TabletRegular,
  filled: TabletFilled,
  meaning: "Stand for a tablet or a medium-sized screen.",
  category: "devices",
  keywords: ["ipad", "slate", "touch screen"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Tablet"],
    "@mui/icons-material": ["Tablet", "TabletMac"],
    "@tabler/icons-react": ["IconDeviceTablet"],
  },
} satisfies IconDefinition;
