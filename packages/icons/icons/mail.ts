import { MailFilled, MailRegular } from "@fluentui/react-icons/headless/svg/mail";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MailRegular,
  filled: MailFilled,
  meaning: "Stand for email or an unread message; `chat` is a live conversation.",
  category: "communication",
  keywords: ["email", "envelope", "letter", "message"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MailUnread", "MailMultiple"],
    "lucide-react": ["Mail"],
    "@mui/icons-material": ["Mail", "Email", "MailOutlined"],
    "@tabler/icons-react": ["IconMail"],
  },
} satisfies IconDefinition;
