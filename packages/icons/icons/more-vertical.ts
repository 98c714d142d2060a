import {
  MoreVerticalFilled,
  MoreVerticalRegular,
} from "@fluentui/react-icons/headless/svg/more-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MoreVerticalRegular,
  filled: MoreVerticalFilled,
  meaning: "Open an item's extra actions where there is little width, as on a card.",
  category: "navigation",
  keywords: ["ellipsis", "overflow", "dots", "kebab", "three dots"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["EllipsisVertical", "MoreVertical"],
    "@mui/icons-material": ["MoreVert"],
    "@tabler/icons-react": ["IconDotsVertical"],
  },
} satisfies IconDefinition;
