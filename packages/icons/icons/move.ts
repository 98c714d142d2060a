import { DragFilled, DragRegular } from "@fluentui/react-icons/headless/svg/drag";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DragRegular,
  filled: DragFilled,
  meaning: "Move an object freely or pan a canvas in any direction.",
  category: "actions",
  keywords: ["pan", "reposition", "four arrows", "drag"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowMove"],
    "lucide-react": ["Move"],
    "@mui/icons-material": ["OpenWith"],
    "@tabler/icons-react": ["IconArrowsMove"],
  },
} satisfies IconDefinition;
