import { TrophyFilled, TrophyRegular } from "@fluentui/react-icons/headless/svg/trophy";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TrophyRegular,
  filled: TrophyFilled,
  meaning: "Mark an achievement or a winner.",
  category: "status",
  keywords: ["trophy", "achievement", "prize", "leaderboard"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Ribbon", "RibbonStar", "Reward"],
    "lucide-react": ["Trophy", "Award", "Medal"],
    "@mui/icons-material": ["EmojiEvents", "MilitaryTech"],
    "@tabler/icons-react": ["IconTrophy", "IconAward"],
  },
} satisfies IconDefinition;
