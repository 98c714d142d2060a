import { PinFilled, PinRegular } from "@fluentui/react-icons/headless/svg/pin";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PinRegular,
  filled: PinFilled,
  meaning: "Keep an item at the top or in view; use `location` for a place on a map.",
  category: "actions",
  keywords: ["thumbtack", "stick", "keep", "fasten"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Pin"],
    "@mui/icons-material": ["PushPin"],
    "@tabler/icons-react": ["IconPin", "IconPinned"],
  },
} satisfies IconDefinition;
