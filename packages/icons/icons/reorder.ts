import { ReOrderFilled, ReOrderRegular } from "@fluentui/react-icons/headless/svg/re-order";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ReOrderRegular,
  filled: ReOrderFilled,
  meaning: "Arrange a list's items by hand; `sort` orders them by a rule.",
  category: "actions",
  keywords: ["rearrange", "handle", "sequence", "prioritize"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Reorder", "ReOrderVertical"],
    "@mui/icons-material": ["DragHandle", "Reorder"],
    "@tabler/icons-react": ["IconMenuOrder"],
  },
} satisfies IconDefinition;
