import { NotebookFilled, NotebookRegular } from "@fluentui/react-icons/headless/svg/notebook";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NotebookRegular,
  filled: NotebookFilled,
  meaning: "Stand for a bound set of notes or runnable cells; `note` is a single one.",
  category: "files",
  keywords: ["journal", "diary", "jupyter", "workbook"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["NotebookAdd"],
    "lucide-react": ["Notebook", "NotebookPen", "NotebookText"],
    "@tabler/icons-react": ["IconNotebook"],
  },
} satisfies IconDefinition;
