import { CheckmarkFilled, CheckmarkRegular } from "@fluentui/react-icons/headless/svg/checkmark";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CheckmarkRegular,
  filled: CheckmarkFilled,
  meaning: "Confirm a choice or mark an option as selected; `success` reports an outcome.",
  category: "actions",
  keywords: ["tick", "confirm", "done", "accept", "ok", "checkmark"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Check", "CheckCheck"],
    "@mui/icons-material": ["Check", "Done", "DoneAll"],
    "@tabler/icons-react": ["IconCheck", "IconChecks"],
  },
} satisfies IconDefinition;
