import {
  ShieldErrorFilled,
  ShieldErrorRegular,
} from "@fluentui/react-icons/headless/svg/shield-error";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShieldErrorRegular,
  filled: ShieldErrorFilled,
  meaning: "Report a threat or a protection that has failed.",
  category: "security",
  keywords: ["shield", "threat", "vulnerability", "breach"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ShieldDismiss", "ShieldProhibited"],
    "lucide-react": ["ShieldAlert", "ShieldExclamationPoint", "ShieldX", "ShieldClose"],
    "@mui/icons-material": ["GppMaybe", "GppBad"],
    "@tabler/icons-react": ["IconShieldExclamation", "IconShieldX"],
  },
} satisfies IconDefinition;
