import { QuestionFilled, QuestionRegular } from "@fluentui/react-icons/headless/svg/question";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: QuestionRegular,
  filled: QuestionFilled,
  meaning: "Show that a value or state is not known; `help` opens guidance.",
  category: "status",
  keywords: ["question mark", "undetermined", "unsure"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["QuestionMark"],
    "@mui/icons-material": ["QuestionMark"],
    "@tabler/icons-react": ["IconQuestionMark"],
  },
} satisfies IconDefinition;
