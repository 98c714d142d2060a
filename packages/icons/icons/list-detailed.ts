import {
  AppsListDetailFilled,
  AppsListDetailRegular,
} from "@fluentui/react-icons/headless/svg/apps-list-detail";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AppsListDetailRegular,
  filled: AppsListDetailFilled,
  meaning: "Show each item as a row with its details; `list` shows bare rows.",
  category: "layout",
  keywords: ["rows", "properties", "summary"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ContentView", "TextBulletListSquare"],
    "lucide-react": ["LayoutList"],
    "@mui/icons-material": ["ViewList", "ListAlt"],
    "@tabler/icons-react": ["IconListDetails", "IconLayoutList"],
  },
} satisfies IconDefinition;
