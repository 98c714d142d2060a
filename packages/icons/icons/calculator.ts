import { CalculatorFilled, CalculatorRegular } from "@fluentui/react-icons/headless/svg/calculator";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CalculatorRegular,
  filled: CalculatorFilled,
  meaning: "Work out an amount or open an estimate.",
  category: "commerce",
  keywords: ["calculate", "estimate", "arithmetic", "accounting"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CalculatorMultiple"],
    "lucide-react": ["Calculator"],
    "@mui/icons-material": ["Calculate"],
    "@tabler/icons-react": ["IconCalculator"],
  },
} satisfies IconDefinition;
