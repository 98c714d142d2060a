import {
  CloudArrowUpFilled,
  CloudArrowUpRegular,
} from "@fluentui/react-icons/headless/svg/cloud-arrow-up";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CloudArrowUpRegular,
  filled: CloudArrowUpFilled,
  meaning: "Put a copy in online storage, as for a backup.",
  category: "data",
  keywords: ["push", "backup", "publish"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CloudAdd"],
    "lucide-react": ["CloudUpload", "UploadCloud"],
    "@mui/icons-material": ["CloudUpload", "Backup"],
    "@tabler/icons-react": ["IconCloudUpload"],
  },
} satisfies IconDefinition;
