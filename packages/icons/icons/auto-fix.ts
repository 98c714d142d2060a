import { WandFilled, WandRegular } from "@fluentui/react-icons/headless/svg/wand";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WandRegular,
  filled: WandFilled,
  meaning: "Let the app correct or improve something in one step; `ai` marks generated content.",
  category: "actions",
  keywords: ["magic", "wand", "enhance", "wizard"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["WandSparkles", "Wand", "Wand2"],
    "@mui/icons-material": ["AutoFixHigh", "AutoFixNormal"],
    "@tabler/icons-react": ["IconWand"],
  },
} satisfies IconDefinition;
