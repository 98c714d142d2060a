import { ChatFilled, ChatRegular } from "@fluentui/react-icons/headless/svg/chat";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChatRegular,
  filled: ChatFilled,
  meaning: "Open a live conversation; `comment` is a remark attached to content.",
  category: "communication",
  keywords: ["message", "speech bubble", "talk", "dm"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ChatEmpty", "ChatMail"],
    "lucide-react": ["MessageCircle", "MessageCircleMore"],
    "@mui/icons-material": ["Chat", "ChatBubble", "Message"],
    "@tabler/icons-react": ["IconMessageCircle"],
  },
} satisfies IconDefinition;
