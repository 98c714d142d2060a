import {
  TextBulletListFilled,
  TextBulletListRegular,
} from "@fluentui/react-icons/headless/svg/text-bullet-list";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextBulletListRegular,
  filled: TextBulletListFilled,
  meaning: "Format lines as a list with bullets; `list` is a way to view items.",
  category: "text",
  keywords: ["unordered", "bullets", "points"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["TextBulletListLtr"],
    "lucide-react": ["List"],
    "@mui/icons-material": ["FormatListBulleted"],
    "@tabler/icons-react": ["IconList"],
  },
} satisfies IconDefinition;
