import { NoteFilled, NoteRegular } from "@fluentui/react-icons/headless/svg/note";
import type { IconDefinition } from "../compiler/icon-definition.js";

export default {
  regular: NoteRegular,
  filled: NoteFilled,
  meaning: "Stand for a short private note; `comment` is addressed to others.",
  category: "files",
  keywords: ["sticky", "memo", "jot", "notepad"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["NoteAdd", "Notepad", "Notebook", "NotepadEdit"],
    "lucide-react": ["StickyNote", "NotebookPen", "NotepadText", "Notebook"],
    "@mui/icons-material": ["Note", "StickyNote2"],
    "@tabler/icons-react": ["IconNote", "IconNotes", "IconNotebook"],
  },
} satisfies IconDefinition;
