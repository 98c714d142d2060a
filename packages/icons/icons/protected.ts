import {
  ShieldCheckmarkFilled,
  ShieldCheckmarkRegular,
} from "@fluentui/react-icons/headless/svg/shield-checkmark";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShieldCheckmarkRegular,
  filled: ShieldCheckmarkFilled,
  meaning: "Show that something has passed its security checks.",
  category: "security",
  keywords: ["shield", "safe", "verified", "trusted", "compliant"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ShieldTask"],
    "lucide-react": ["ShieldCheck"],
    "@mui/icons-material": ["VerifiedUser", "GppGood"],
    "@tabler/icons-react": ["IconShieldCheck"],
  },
} satisfies IconDefinition;
