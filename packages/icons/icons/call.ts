import { CallFilled, CallRegular } from "@fluentui/react-icons/headless/svg/call";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CallRegular,
  filled: CallFilled,
  meaning: "Start or answer a voice call, or label a telephone number.",
  category: "communication",
  keywords: ["phone", "telephone", "dial", "ring"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CallAdd"],
    "lucide-react": ["Phone", "PhoneCall"],
    "@mui/icons-material": ["Call", "Phone", "LocalPhone"],
    "@tabler/icons-react": ["IconPhone", "IconPhoneCall"],
  },
} satisfies IconDefinition;
