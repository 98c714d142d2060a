import {
  FullScreenMinimizeFilled,
  FullScreenMinimizeRegular,
} from "@fluentui/react-icons/headless/svg/full-screen-minimize";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FullScreenMinimizeRegular,
  filled: FullScreenMinimizeFilled,
  meaning: "Leave full screen and return to the window.",
  category: "layout",
  keywords: ["windowed", "restore", "leave"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Minimize"],
    "@mui/icons-material": ["FullscreenExit"],
    "@tabler/icons-react": ["IconMinimize"],
  },
} satisfies IconDefinition;
