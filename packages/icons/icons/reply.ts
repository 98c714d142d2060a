import {
  ArrowReplyFilled,
  ArrowReplyRegular,
} from "@fluentui/react-icons/headless/svg/arrow-reply";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowReplyRegular,
  filled: ArrowReplyFilled,
  meaning: "Answer a message or comment; `reply-all` also answers its other recipients.",
  category: "communication",
  keywords: ["respond", "answer", "email"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["Reply"],
    "@mui/icons-material": ["Reply"],
    "@tabler/icons-react": ["IconMessageReply"],
  },
} satisfies IconDefinition;
