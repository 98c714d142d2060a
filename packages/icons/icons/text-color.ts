import { TextColorFilled, TextColorRegular } from "@fluentui/react-icons/headless/svg/text-color";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextColorRegular,
  filled: TextColorFilled,
  meaning: "Choose the color of letters; `highlight` colors what is behind them.",
  category: "text",
  keywords: ["font color", "foreground", "ink"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Baseline"],
    "@mui/icons-material": ["FormatColorText"],
    "@tabler/icons-react": ["IconTextColor"],
  },
} satisfies IconDefinition;
