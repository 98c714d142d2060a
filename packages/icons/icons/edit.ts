import { EditFilled, EditRegular } from "@fluentui/react-icons/headless/svg/edit";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: EditRegular,
  filled: EditFilled,
  meaning: "Change an existing item's content; use `rename` when only its name changes.",
  category: "actions",
  keywords: ["pencil", "modify", "change", "write"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Pen", "EditLineHorizontal3"],
    "lucide-react": ["Pencil", "Pen", "Edit2", "PencilLine", "PenLine", "Edit3"],
    "@mui/icons-material": ["Edit", "Create", "ModeEdit"],
    "@tabler/icons-react": ["IconPencil", "IconEdit"],
  },
} satisfies IconDefinition;
