import { KeyFilled, KeyRegular } from "@fluentui/react-icons/headless/svg/key";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: KeyRegular,
  filled: KeyFilled,
  meaning: "Stand for an API key, token or other secret; `password` is typed by a person.",
  category: "security",
  keywords: ["token", "secret", "credential", "license"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["KeyMultiple", "PersonKey"],
    "lucide-react": ["Key", "KeyRound"],
    "@mui/icons-material": ["Key", "VpnKey"],
    "@tabler/icons-react": ["IconKey"],
  },
} satisfies IconDefinition;
