import { SubtractFilled, SubtractRegular } from "@fluentui/react-icons/headless/svg/subtract";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SubtractRegular,
  filled: SubtractFilled,
  meaning:
    "Take an item out of a list or lower a quantity without destroying anything; `delete` destroys.",
  category: "actions",
  keywords: ["minus", "subtract", "decrease", "dash"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LineHorizontal1", "SubtractSquare"],
    "lucide-react": ["Minus"],
    "@mui/icons-material": ["Remove"],
    "@tabler/icons-react": ["IconMinus"],
  },
} satisfies IconDefinition;
