import {
  ArrowReplyAllFilled,
  ArrowReplyAllRegular,
} from "@fluentui/react-icons/headless/svg/arrow-reply-all";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowReplyAllRegular,
  filled: ArrowReplyAllFilled,
  meaning: "Answer the sender of a message and everyone else who received it.",
  category: "communication",
  keywords: ["respond", "everyone", "email", "recipients"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["ReplyAll"],
    "@mui/icons-material": ["ReplyAll"],
    "@tabler/icons-react": ["IconArrowBackUpDouble"],
  },
} satisfies IconDefinition;
