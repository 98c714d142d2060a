import {
  ChatMultipleFilled,
  ChatMultipleRegular,
} from "@fluentui/react-icons/headless/svg/chat-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ChatMultipleRegular,
  filled: ChatMultipleFilled,
  meaning: "Open the list of conversations or discussion threads.",
  category: "communication",
  keywords: ["conversations", "threads", "discussion", "messages"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ChatBubblesQuestion", "CommentMultiple"],
    "lucide-react": ["MessagesSquare"],
    "@mui/icons-material": ["Forum", "QuestionAnswer"],
    "@tabler/icons-react": ["IconMessages"],
  },
} satisfies IconDefinition;
