import {
  MoreHorizontalFilled,
  MoreHorizontalRegular,
} from "@fluentui/react-icons/headless/svg/more-horizontal";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MoreHorizontalRegular,
  filled: MoreHorizontalFilled,
  meaning: "Open the actions that do not fit in a toolbar or row.",
  category: "navigation",
  keywords: ["ellipsis", "overflow", "dots", "meatballs", "three dots"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MoreCircle"],
    "lucide-react": ["Ellipsis", "MoreHorizontal"],
    "@mui/icons-material": ["MoreHoriz"],
    "@tabler/icons-react": ["IconDots"],
  },
} satisfies IconDefinition;
