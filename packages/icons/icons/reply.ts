import {
  ArrowReplyFilled,
  ArrowReplyRegular,
} from "@fluentui/react-icons/headless/svg/arrow-reply";
import type { IconDefinition } from "../compiler/icon-definition.js";

export default {
  regular: ArrowReplyRegular,
  filled: ArrowReplyFilled,
  meaning: "Answer a message or comment.",
  category: "communication",
  keywords: ["respond", "answer", "reply all"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowReplyAll"],
    "lucide-react": ["Reply", "ReplyAll"],
    "@mui/icons-material": ["Reply", "ReplyAll"],
    "@tabler/icons-react": ["IconMessageReply"],
  },
} satisfies IconDefinition;
