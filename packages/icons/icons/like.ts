import { ThumbLikeFilled, ThumbLikeRegular } from "@fluentui/react-icons/headless/svg/thumb-like";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ThumbLikeRegular,
  filled: ThumbLikeFilled,
  meaning: "Vote for something or rate an answer as helpful.",
  category: "actions",
  keywords: ["thumbs up", "upvote", "approve", "helpful"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ThumbsUp"],
    "@mui/icons-material": ["ThumbUp", "ThumbUpAlt", "ThumbUpOffAlt"],
    "@tabler/icons-react": ["IconThumbUp"],
  },
} satisfies IconDefinition;
