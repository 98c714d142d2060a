import { StarFilled, StarRegular } from "@fluentui/react-icons/headless/svg/star";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: StarRegular,
  filled: StarFilled,
  meaning: "Mark an item as a favorite or show a rating; `bookmark` saves a place to return to.",
  category: "actions",
  keywords: ["star", "rating", "favourite", "featured"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["StarAdd", "StarEmphasis"],
    "lucide-react": ["Star"],
    "@mui/icons-material": ["Star", "StarBorder", "Grade"],
    "@tabler/icons-react": ["IconStar"],
  },
} satisfies IconDefinition;
