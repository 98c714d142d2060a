import { ArrowRedoFilled, ArrowRedoRegular } from "@fluentui/react-icons/headless/svg/arrow-redo";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowRedoRegular,
  filled: ArrowRedoFilled,
  meaning: "Apply again the change that `undo` took back.",
  category: "actions",
  keywords: ["reapply", "repeat", "step forward"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowHookUpRight"],
    "lucide-react": ["Redo", "Redo2"],
    "@mui/icons-material": ["Redo"],
    "@tabler/icons-react": ["IconArrowForwardUp"],
  },
} satisfies IconDefinition;
