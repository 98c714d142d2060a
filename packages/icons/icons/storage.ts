import { StorageFilled, StorageRegular } from "@fluentui/react-icons/headless/svg/storage";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: StorageRegular,
  filled: StorageFilled,
  meaning: "Stand for a disk or the space used on it.",
  category: "data",
  keywords: ["disk", "drive", "capacity", "volume"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["HardDrive"],
    "lucide-react": ["HardDrive"],
    "@mui/icons-material": ["Storage", "SdStorage"],
  },
} satisfies IconDefinition;
