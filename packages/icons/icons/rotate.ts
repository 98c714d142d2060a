import {
  ArrowRotateClockwiseFilled,
  ArrowRotateClockwiseRegular,
} from "@fluentui/react-icons/headless/svg/arrow-rotate-clockwise";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowRotateClockwiseRegular,
  filled: ArrowRotateClockwiseFilled,
  meaning: "Turn a picture or object about its center; `refresh` reloads.",
  category: "media",
  keywords: ["turn", "spin", "orientation"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["RotateRight", "RotateLeft", "ArrowRotateCounterclockwise"],
    "lucide-react": ["RotateCwSquare"],
    "@mui/icons-material": ["RotateRight", "RotateLeft"],
    "@tabler/icons-react": ["IconRotateClockwise", "IconRotate"],
  },
} satisfies IconDefinition;
