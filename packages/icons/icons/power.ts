import { PowerFilled, PowerRegular } from "@fluentui/react-icons/headless/svg/power";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PowerRegular,
  filled: PowerFilled,
  meaning: "Turn a device or service on or off; `sign-out` only ends a session.",
  category: "devices",
  keywords: ["shut down", "turn off", "standby", "quit"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Power"],
    "@mui/icons-material": ["PowerSettingsNew"],
    "@tabler/icons-react": ["IconPower"],
  },
} satisfies IconDefinition;
