import { CloudFilled, CloudRegular } from "@fluentui/react-icons/headless/svg/cloud";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CloudRegular,
  filled: CloudFilled,
  meaning: "Stand for a hosted service or for data that is kept online.",
  category: "data",
  keywords: ["online", "hosted", "remote", "saas"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CloudCheckmark", "CloudCube"],
    "lucide-react": ["Cloud"],
    "@mui/icons-material": ["Cloud", "CloudQueue", "CloudDone"],
    "@tabler/icons-react": ["IconCloud"],
  },
} satisfies IconDefinition;
