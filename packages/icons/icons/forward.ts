import {
  ArrowRightFilled,
  ArrowRightRegular,
} from "@fluentui/react-icons/headless/svg/arrow-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowRightRegular,
  filled: ArrowRightFilled,
  meaning: "Go on to the next page or step; `mail-forward` passes a message on.",
  category: "navigation",
  keywords: ["arrow right", "continue", "next", "proceed"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowCircleRight"],
    "lucide-react": ["ArrowRight", "MoveRight"],
    "@mui/icons-material": ["ArrowForward", "East", "ArrowRightAlt"],
    "@tabler/icons-react": ["IconArrowRight", "IconArrowNarrowRight"],
  },
} satisfies IconDefinition;
