import { CommentFilled, CommentRegular } from "@fluentui/react-icons/headless/svg/comment";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CommentRegular,
  filled: CommentFilled,
  meaning: "Read or leave a remark on a piece of content.",
  category: "communication",
  keywords: ["remark", "annotation", "review", "speech bubble"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["CommentText", "CommentNote"],
    "lucide-react": ["MessageSquare", "MessageSquareText"],
    "@mui/icons-material": ["Comment", "ModeComment", "InsertComment"],
    "@tabler/icons-react": ["IconMessage", "IconMessage2"],
  },
} satisfies IconDefinition;
