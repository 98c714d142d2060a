import { InfoFilled, InfoRegular } from "@fluentui/react-icons/headless/svg/info";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: InfoRegular,
  filled: InfoFilled,
  meaning: "Offer neutral information that needs no action; `help` offers guidance.",
  category: "status",
  keywords: ["about", "details", "notice", "hint"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Info"],
    "@mui/icons-material": ["Info"],
    "@tabler/icons-react": ["IconInfoCircle"],
  },
} satisfies IconDefinition;
