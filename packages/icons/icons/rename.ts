import { RenameFilled, RenameRegular } from "@fluentui/react-icons/headless/svg/rename";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: RenameRegular,
  filled: RenameFilled,
  meaning: "Give an item another name and leave its content alone.",
  category: "actions",
  keywords: ["title", "label", "retitle", "text cursor"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["RenameA"],
    "lucide-react": ["TextCursorInput", "FolderPen", "FolderEdit"],
    "@mui/icons-material": ["DriveFileRenameOutline"],
    "@tabler/icons-react": ["IconCursorText"],
  },
} satisfies IconDefinition;
