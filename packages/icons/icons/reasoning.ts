import {
  BrainCircuitFilled,
  BrainCircuitRegular,
} from "@fluentui/react-icons/headless/svg/brain-circuit";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BrainCircuitRegular,
  filled: BrainCircuitFilled,
  meaning: "Show a model's thinking or memory; `ai` marks what it produced.",
  category: "development",
  keywords: ["brain", "thinking", "intelligence", "machine learning"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Brain", "BrainSparkle"],
    "lucide-react": ["Brain", "BrainCircuit"],
    "@mui/icons-material": ["Psychology"],
    "@tabler/icons-react": ["IconBrain"],
  },
} satisfies IconDefinition;
