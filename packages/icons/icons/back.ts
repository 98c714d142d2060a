import { ArrowLeftFilled, ArrowLeftRegular } from "@fluentui/react-icons/headless/svg/arrow-left";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowLeftRegular,
  filled: ArrowLeftFilled,
  meaning: "Return to the previous page or step; use `chevron-left` to page through items.",
  category: "navigation",
  keywords: ["arrow left", "return", "previous"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowCircleLeft"],
    "lucide-react": ["ArrowLeft", "MoveLeft"],
    "@mui/icons-material": ["ArrowBack", "West", "KeyboardBackspace"],
    "@tabler/icons-react": ["IconArrowLeft", "IconArrowNarrowLeft"],
  },
} satisfies IconDefinition;
