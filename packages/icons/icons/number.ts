import {
  NumberSymbolFilled,
  NumberSymbolRegular,
} from "@fluentui/react-icons/headless/svg/number-symbol";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NumberSymbolRegular,
  filled: NumberSymbolFilled,
  meaning: "Mark a numeric value, an identifier or a channel.",
  category: "data",
  keywords: ["hash", "pound", "id", "integer"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["NumberSymbolSquare", "TextNumberFormat", "NumberRow"],
    "lucide-react": ["Hash"],
    "@mui/icons-material": ["Numbers", "Tag"],
    "@tabler/icons-react": ["IconHash", "IconNumber123"],
  },
} satisfies IconDefinition;
