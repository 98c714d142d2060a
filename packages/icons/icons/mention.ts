import { MentionFilled, MentionRegular } from "@fluentui/react-icons/headless/svg/mention";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MentionRegular,
  filled: MentionFilled,
  meaning: "Address a person by name in a message.",
  category: "communication",
  keywords: ["at sign", "handle", "ping", "username"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MentionBrackets"],
    "lucide-react": ["AtSign"],
    "@mui/icons-material": ["AlternateEmail"],
    "@tabler/icons-react": ["IconAt"],
  },
} satisfies IconDefinition;
