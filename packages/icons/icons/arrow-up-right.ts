import {
  ArrowUpRightFilled,
  ArrowUpRightRegular,
} from "@fluentui/react-icons/headless/svg/arrow-up-right";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowUpRightRegular,
  filled: ArrowUpRightFilled,
  meaning: "Point up and onward, as for something outgoing; `open-external` opens a new tab.",
  category: "arrows",
  keywords: ["diagonal", "northeast", "outgoing"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["ArrowUpRight", "MoveUpRight"],
    "@mui/icons-material": ["NorthEast", "ArrowOutward", "CallMade"],
    "@tabler/icons-react": ["IconArrowUpRight"],
  },
} satisfies IconDefinition;
