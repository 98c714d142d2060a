import { ChatAddFilled, ChatAddRegular } from "@fluentui/react-icons/headless/svg/chat-add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChatAddRegular,
  filled: ChatAddFilled,
  meaning: "Start a new conversation.",
  category: "communication",
  keywords: ["new chat", "new thread", "message"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["CommentAdd"],
    "lucide-react": ["MessageCirclePlus", "MessageSquarePlus"],
    "@mui/icons-material": ["AddComment"],
    "@tabler/icons-react": ["IconMessagePlus", "IconMessageCirclePlus"],
  },
} satisfies IconDefinition;
