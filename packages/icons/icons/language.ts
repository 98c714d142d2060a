import {
  LocalLanguageFilled,
  LocalLanguageRegular,
} from "@fluentui/react-icons/headless/svg/local-language";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LocalLanguageRegular,
  filled: LocalLanguageFilled,
  meaning: "Choose the language of the interface; `translate` converts content.",
  category: "communication",
  keywords: ["locale", "i18n", "localization", "region"],
  since: "1.0.0",
  equivalents: {
    "@tabler/icons-react": ["IconLanguageHiragana"],
  },
} satisfies IconDefinition;
