import {
  ThumbDislikeFilled,
  ThumbDislikeRegular,
} from "@fluentui/react-icons/headless/svg/thumb-dislike";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ThumbDislikeRegular,
  filled: ThumbDislikeFilled,
  meaning: "Vote against something or rate an answer as unhelpful.",
  category: "actions",
  keywords: ["thumbs down", "downvote", "disapprove", "unhelpful"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ThumbsDown"],
    "@mui/icons-material": ["ThumbDown", "ThumbDownAlt", "ThumbDownOffAlt"],
    "@tabler/icons-react": ["IconThumbDown"],
  },
} satisfies IconDefinition;
