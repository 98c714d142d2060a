import { BroomFilled, BroomRegular } from "@fluentui/react-icons/headless/svg/broom";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BroomRegular,
  filled: BroomFilled,
  meaning: "Clear out many things at once, such as a cache, log or conversation.",
  category: "actions",
  keywords: ["broom", "sweep", "clear all", "purge"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["BrushCleaning"],
    "@mui/icons-material": ["CleaningServices", "ClearAll", "DeleteSweep"],
    "@tabler/icons-react": ["IconClearAll"],
  },
} satisfies IconDefinition;
