import {
  QuestionCircleFilled,
  QuestionCircleRegular,
} from "@fluentui/react-icons/headless/svg/question-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: QuestionCircleRegular,
  filled: QuestionCircleFilled,
  meaning: "Open guidance about the current screen; `support` reaches a person.",
  category: "navigation",
  keywords: ["question mark", "faq", "assistance", "how to"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ChatHelp", "BookQuestionMark"],
    "lucide-react": ["CircleQuestionMark", "CircleHelp", "HelpCircle"],
    "@mui/icons-material": ["Help", "HelpOutlined"],
    "@tabler/icons-react": ["IconHelp", "IconHelpCircle"],
  },
} satisfies IconDefinition;
