import { Battery7Filled, Battery7Regular } from "@fluentui/react-icons/headless/svg/battery";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: Battery7Regular,
  filled: Battery7Filled,
  meaning: "Stand for a device's battery or its charge.",
  category: "devices",
  keywords: ["charge", "energy", "power level"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BatteryCharge", "Battery10", "Battery5", "Battery0"],
    "lucide-react": ["Battery", "BatteryFull"],
    "@mui/icons-material": ["BatteryFull", "BatteryStd"],
    "@tabler/icons-react": ["IconBattery", "IconBattery4"],
  },
} satisfies IconDefinition;
