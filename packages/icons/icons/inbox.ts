import { MailInboxFilled, MailInboxRegular } from "@fluentui/react-icons/headless/svg/mail-inbox";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MailInboxRegular,
  filled: MailInboxFilled,
  meaning: "Open the place where incoming messages or requests arrive.",
  category: "communication",
  keywords: ["tray", "incoming", "received"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MailInboxAll"],
    "lucide-react": ["Inbox"],
    "@mui/icons-material": ["Inbox"],
    "@tabler/icons-react": ["IconInbox"],
  },
} satisfies IconDefinition;
