import { GroupListFilled, GroupListRegular } from "@fluentui/react-icons/headless/svg/group-list";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GroupListRegular,
  filled: GroupListFilled,
  meaning: "Gather a list's rows under headings by a shared value; `sort` only orders them.",
  category: "actions",
  keywords: ["categorize", "cluster", "section", "nest"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["Group", "TextBulletListTree"],
    "lucide-react": ["ListTree", "Group"],
    "@tabler/icons-react": ["IconListTree"],
  },
} satisfies IconDefinition;
