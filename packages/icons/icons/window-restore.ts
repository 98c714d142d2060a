import {
  SquareMultipleFilled,
  SquareMultipleRegular,
} from "@fluentui/react-icons/headless/svg/square-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SquareMultipleRegular,
  filled: SquareMultipleFilled,
  meaning: "Return a maximized window to its earlier size, from its title bar.",
  category: "layout",
  keywords: ["title bar", "caption button", "unmaximize"],
  since: "1.0.0",
  equivalents: {
    "@mui/icons-material": ["FilterNone"],
    "@tabler/icons-react": ["IconSquares"],
  },
} satisfies IconDefinition;
