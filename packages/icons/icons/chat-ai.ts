import {
  ChatSparkleFilled,
  ChatSparkleRegular,
} from "@fluentui/react-icons/headless/svg/chat-sparkle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChatSparkleRegular,
  filled: ChatSparkleFilled,
  meaning: "Talk to an AI assistant; `chat` is between people.",
  category: "communication",
  keywords: ["assistant", "copilot", "prompt", "ask"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["BotMessageSquare"],
    "@mui/icons-material": ["Assistant"],
    "@tabler/icons-react": ["IconMessageChatbot"],
  },
} satisfies IconDefinition;
