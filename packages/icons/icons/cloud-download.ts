import {
  CloudArrowDownFilled,
  CloudArrowDownRegular,
} from "@fluentui/react-icons/headless/svg/cloud-arrow-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CloudArrowDownRegular,
  filled: CloudArrowDownFilled,
  meaning: "Fetch a copy from online storage, as for offline use.",
  category: "data",
  keywords: ["pull", "restore", "offline copy"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CloudDownload", "DownloadCloud"],
    "@mui/icons-material": ["CloudDownload"],
    "@tabler/icons-react": ["IconCloudDownload"],
  },
} satisfies IconDefinition;
