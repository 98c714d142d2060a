import { BotFilled, BotRegular } from "@fluentui/react-icons/headless/svg/bot";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BotRegular,
  filled: BotFilled,
  meaning: "Stand for an automated agent that acts like a user.",
  category: "development",
  keywords: ["robot", "agent", "assistant", "automation"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BotSparkle", "BotAdd", "Agents"],
    "lucide-react": ["Bot"],
    "@mui/icons-material": ["SmartToy"],
    "@tabler/icons-react": ["IconRobot"],
  },
} satisfies IconDefinition;
