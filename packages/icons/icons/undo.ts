import { ArrowUndoFilled, ArrowUndoRegular } from "@fluentui/react-icons/headless/svg/arrow-undo";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowUndoRegular,
  filled: ArrowUndoFilled,
  meaning: "Take back the most recent change; `reset` takes back all of them.",
  category: "actions",
  keywords: ["revert", "reverse", "step back"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowHookUpLeft"],
    "lucide-react": ["Undo", "Undo2"],
    "@mui/icons-material": ["Undo"],
    "@tabler/icons-react": ["IconArrowBackUp"],
  },
} satisfies IconDefinition;
