import { TranslateFilled, TranslateRegular } from "@fluentui/react-icons/headless/svg/translate";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TranslateRegular,
  filled: TranslateFilled,
  meaning: "Convert content into another language.",
  category: "communication",
  keywords: ["translation", "interpret", "multilingual"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TranslateAuto"],
    "lucide-react": ["Languages"],
    "@mui/icons-material": ["Translate", "GTranslate"],
    "@tabler/icons-react": ["IconLanguage"],
  },
} satisfies IconDefinition;
