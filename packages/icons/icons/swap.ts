import { ArrowSwapFilled, ArrowSwapRegular } from "@fluentui/react-icons/headless/svg/arrow-swap";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowSwapRegular,
  filled: ArrowSwapFilled,
  meaning: "Exchange two values or switch between two sides.",
  category: "actions",
  keywords: ["switch", "exchange", "transfer", "convert"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowBidirectionalLeftRight"],
    "lucide-react": ["ArrowLeftRight", "ArrowRightLeft"],
    "@mui/icons-material": ["SwapHoriz", "CompareArrows", "SyncAlt"],
    "@tabler/icons-react": ["IconArrowsExchange", "IconArrowsLeftRight", "IconSwitchHorizontal"],
  },
} satisfies IconDefinition;
