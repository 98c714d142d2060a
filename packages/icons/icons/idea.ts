import { LightbulbFilled, LightbulbRegular } from "@fluentui/react-icons/headless/svg/lightbulb";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LightbulbRegular,
  filled: LightbulbFilled,
  meaning: "Offer a tip or suggestion; `info` states a fact.",
  category: "status",
  keywords: ["light bulb", "tip", "hint", "insight"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LightbulbFilament", "LightbulbCircle"],
    "lucide-react": ["Lightbulb"],
    "@mui/icons-material": ["Lightbulb", "TipsAndUpdates", "EmojiObjects"],
    "@tabler/icons-react": ["IconBulb"],
  },
} satisfies IconDefinition;
