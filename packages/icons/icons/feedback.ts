import {
  PersonFeedbackFilled,
  PersonFeedbackRegular,
} from "@fluentui/react-icons/headless/svg/person-feedback";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PersonFeedbackRegular,
  filled: PersonFeedbackFilled,
  meaning: "Tell the makers what you think of the product; `support` asks them for help.",
  category: "communication",
  keywords: ["opinion", "survey", "suggestion", "review"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["MessageSquareWarning", "MessageSquareAlert", "MessageSquareExclamationPoint"],
    "@mui/icons-material": ["Feedback", "RateReview"],
    "@tabler/icons-react": ["IconMessageReport"],
  },
} satisfies IconDefinition;
