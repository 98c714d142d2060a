import { ShieldFilled, ShieldRegular } from "@fluentui/react-icons/headless/svg/shield";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShieldRegular,
  filled: ShieldFilled,
  meaning: "Open security settings or policy; `protected` and `security-alert` report a state.",
  category: "security",
  keywords: ["shield", "defense", "safety", "policy"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Shield", "ShieldHalf"],
    "@mui/icons-material": ["Security", "Shield"],
    "@tabler/icons-react": ["IconShield"],
  },
} satisfies IconDefinition;
