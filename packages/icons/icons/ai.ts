import { SparkleFilled, SparkleRegular } from "@fluentui/react-icons/headless/svg/sparkle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SparkleRegular,
  filled: SparkleFilled,
  meaning: "Mark a feature or content that a model generates.",
  category: "development",
  keywords: ["sparkles", "generate", "magic", "copilot", "smart"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SparkleCircle", "DocumentSparkle"],
    "lucide-react": ["Sparkles", "Stars", "Sparkle"],
    "@mui/icons-material": ["AutoAwesome"],
    "@tabler/icons-react": ["IconSparkles"],
  },
} satisfies IconDefinition;
