import { ComposeFilled, ComposeRegular } from "@fluentui/react-icons/headless/svg/compose";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ComposeRegular,
  filled: ComposeFilled,
  meaning: "Start writing a new message or post; `edit` changes one that exists.",
  category: "actions",
  keywords: ["write", "draft", "new message", "author"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["NoteEdit", "MailEdit", "Drafts"],
    "lucide-react": ["SquarePen", "Edit", "PenBox", "PenSquare"],
    "@mui/icons-material": ["EditNote", "EditSquare"],
    "@tabler/icons-react": ["IconPencilPlus"],
  },
} satisfies IconDefinition;
