import {
  ReOrderDotsVerticalFilled,
  ReOrderDotsVerticalRegular,
} from "@fluentui/react-icons/headless/svg/re-order-dots-vertical";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ReOrderDotsVerticalRegular,
  filled: ReOrderDotsVerticalFilled,
  meaning:
    "Mark the grip by which an item is dragged; `reorder` stands for the task of arranging a list.",
  category: "actions",
  keywords: ["grip", "handle", "grab", "dots"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ReOrderDotsHorizontal"],
    "lucide-react": ["GripVertical", "GripHorizontal", "Grip"],
    "@mui/icons-material": ["DragIndicator"],
    "@tabler/icons-react": ["IconGripVertical", "IconGripHorizontal"],
  },
} satisfies IconDefinition;
