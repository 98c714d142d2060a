import { NoteFilled, NoteRegular } from "@fluentui/react-icons/headless/svg/note";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NoteRegular,
  filled: NoteFilled,
  meaning: "Stand for a short private note; `comment` is addressed to others.",
  category: "files",
  keywords: ["sticky", "memo", "jot", "notepad"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["NoteAdd", "Notepad", "NotepadEdit"],
    "lucide-react": ["StickyNote", "NotepadText"],
    "@mui/icons-material": ["Note", "StickyNote2"],
    "@tabler/icons-react": ["IconNote", "IconNotes"],
  },
} satisfies IconDefinition;
