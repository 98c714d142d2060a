import {
  ChevronLeftFilled,
  ChevronLeftRegular,
} from "@fluentui/react-icons/headless/svg/chevron-left";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChevronLeftRegular,
  filled: ChevronLeftFilled,
  meaning: "Step to the previous item or page of a set; `back` leaves the screen.",
  category: "arrows",
  keywords: ["previous", "caret", "angle", "pagination"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["CaretLeft", "ChevronCircleLeft", "IosArrow", "IosArrowLtr"],
    "lucide-react": ["ChevronLeft"],
    "@mui/icons-material": [
      "ChevronLeft",
      "KeyboardArrowLeft",
      "NavigateBefore",
      "ArrowBackIos",
      "ArrowBackIosNew",
    ],
    "@tabler/icons-react": ["IconChevronLeft", "IconCaretLeft"],
  },
} satisfies IconDefinition;
