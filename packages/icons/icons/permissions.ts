import {
  ShieldLockFilled,
  ShieldLockRegular,
} from "@fluentui/react-icons/headless/svg/shield-lock";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShieldLockRegular,
  filled: ShieldLockFilled,
  meaning: "Control who may see or do what; `lock` restricts a single item.",
  category: "security",
  keywords: ["access control", "roles", "privacy", "admin"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ShieldKeyhole", "ShieldPerson", "PersonLock"],
    "lucide-react": ["ShieldUser"],
    "@mui/icons-material": ["AdminPanelSettings", "PrivacyTip"],
    "@tabler/icons-react": ["IconShieldLock"],
  },
} satisfies IconDefinition;
