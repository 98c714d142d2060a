import {
  ArrowUploadFilled,
  ArrowUploadRegular,
} from "@fluentui/react-icons/headless/svg/arrow-upload";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowUploadRegular,
  filled: ArrowUploadFilled,
  meaning: "Send a file from this device to the service; `import` also reads its content in.",
  category: "actions",
  keywords: ["put", "publish", "transfer"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowExportUp", "DocumentArrowUp", "ArrowCircleUp"],
    "lucide-react": ["Upload", "ArrowUpFromLine", "FileUp"],
    "@mui/icons-material": ["Upload", "FileUpload", "UploadFile", "Publish"],
    "@tabler/icons-react": ["IconUpload", "IconFileUpload"],
  },
} satisfies IconDefinition;
