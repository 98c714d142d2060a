import { LockOpenFilled, LockOpenRegular } from "@fluentui/react-icons/headless/svg/lock-open";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LockOpenRegular,
  filled: LockOpenFilled,
  meaning: "Lift a restriction, or show that an item is open to change.",
  category: "security",
  keywords: ["padlock", "open", "unrestricted"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["LockOpen", "Unlock", "LockKeyholeOpen", "UnlockKeyhole"],
    "@mui/icons-material": ["LockOpen"],
    "@tabler/icons-react": ["IconLockOpen"],
  },
} satisfies IconDefinition;
