import { FormFilled, FormRegular } from "@fluentui/react-icons/headless/svg/form";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FormRegular,
  filled: FormFilled,
  meaning: "Stand for a set of fields to fill in.",
  category: "data",
  keywords: ["questionnaire", "survey", "fields", "application"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FormNew", "FormMultiple"],
    "lucide-react": ["Form"],
    "@mui/icons-material": ["DynamicForm", "Ballot"],
    "@tabler/icons-react": ["IconForms"],
  },
} satisfies IconDefinition;
