import { CloudOffFilled, CloudOffRegular } from "@fluentui/react-icons/headless/svg/cloud-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CloudOffRegular,
  filled: CloudOffFilled,
  meaning:
    "Show that the online service cannot be reached or syncing is off; `wifi-off` is about the network.",
  category: "data",
  keywords: ["offline", "local only", "unreachable"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CloudDismiss", "CloudError"],
    "lucide-react": ["CloudOff"],
    "@mui/icons-material": ["CloudOff"],
    "@tabler/icons-react": ["IconCloudOff"],
  },
} satisfies IconDefinition;
