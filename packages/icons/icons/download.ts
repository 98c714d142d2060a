import {
  ArrowDownloadFilled,
  ArrowDownloadRegular,
} from "@fluentui/react-icons/headless/svg/arrow-download";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowDownloadRegular,
  filled: ArrowDownloadFilled,
  meaning: "Save a remote file to this device as it is; `export` converts data first.",
  category: "actions",
  keywords: ["get", "save", "fetch", "receive"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DrawerArrowDownload", "ArrowCircleDown"],
    "lucide-react": ["Download", "ArrowDownToLine"],
    "@mui/icons-material": ["Download", "FileDownload", "GetApp"],
    "@tabler/icons-react": ["IconDownload"],
  },
} satisfies IconDefinition;
