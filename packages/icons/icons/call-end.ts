import { CallEndFilled, CallEndRegular } from "@fluentui/react-icons/headless/svg/call-end";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CallEndRegular,
  filled: CallEndFilled,
  meaning: "Hang up or decline a call.",
  category: "communication",
  keywords: ["hang up", "decline", "phone", "leave"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CallDismiss"],
    "lucide-react": ["PhoneOff"],
    "@mui/icons-material": ["CallEnd"],
    "@tabler/icons-react": ["IconPhoneOff", "IconPhoneEnd"],
  },
} satisfies IconDefinition;
