import {
  FullScreenMaximizeFilled,
  FullScreenMaximizeRegular,
} from "@fluentui/react-icons/headless/svg/full-screen-maximize";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FullScreenMaximizeRegular,
  filled: FullScreenMaximizeFilled,
  meaning: "Fill the whole display with the content.",
  category: "layout",
  keywords: ["presentation", "immersive", "whole screen"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Maximize", "Fullscreen"],
    "@mui/icons-material": ["Fullscreen"],
    "@tabler/icons-react": ["IconMaximize"],
  },
} satisfies IconDefinition;
