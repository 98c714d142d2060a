import { MailReadFilled, MailReadRegular } from "@fluentui/react-icons/headless/svg/mail-read";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MailReadRegular,
  filled: MailReadFilled,
  meaning: "Mark an email as read, or show that it was opened.",
  category: "communication",
  keywords: ["opened", "envelope", "seen", "email"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MailCheckmark"],
    "lucide-react": ["MailOpen", "MailCheck"],
    "@mui/icons-material": ["Drafts", "MarkEmailRead"],
    "@tabler/icons-react": ["IconMailOpened"],
  },
} satisfies IconDefinition;
