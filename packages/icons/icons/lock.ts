import {
  LockClosedFilled,
  LockClosedRegular,
} from "@fluentui/react-icons/headless/svg/lock-closed";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LockClosedRegular,
  filled: LockClosedFilled,
  meaning: "Restrict an item, or show that it is private or read-only.",
  category: "security",
  keywords: ["padlock", "private", "secure", "read-only"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LockClosedKey", "LockShield", "CheckmarkLock", "LockMultiple"],
    "lucide-react": ["Lock", "LockKeyhole"],
    "@mui/icons-material": ["Lock", "Https"],
    "@tabler/icons-react": ["IconLock"],
  },
} satisfies IconDefinition;
