import { RecordFilled, RecordRegular } from "@fluentui/react-icons/headless/svg/record";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: RecordRegular,
  filled: RecordFilled,
  meaning: "Start capturing sound, video or actions.",
  category: "media",
  keywords: ["capture", "rec", "tape"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CircleDot", "Disc"],
    "@mui/icons-material": ["FiberManualRecord", "RadioButtonChecked"],
    "@tabler/icons-react": ["IconPlayerRecord"],
  },
} satisfies IconDefinition;
