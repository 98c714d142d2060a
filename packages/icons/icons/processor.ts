import {
  DeveloperBoardFilled,
  DeveloperBoardRegular,
} from "@fluentui/react-icons/headless/svg/developer-board";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DeveloperBoardRegular,
  filled: DeveloperBoardFilled,
  meaning: "Stand for computing hardware or its load.",
  category: "devices",
  keywords: ["cpu", "chip", "hardware", "compute"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Ram"],
    "lucide-react": ["Cpu", "Microchip"],
    "@mui/icons-material": ["Memory", "DeveloperBoard"],
    "@tabler/icons-react": ["IconCpu"],
  },
} satisfies IconDefinition;
