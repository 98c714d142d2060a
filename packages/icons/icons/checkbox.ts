import {
  CheckboxCheckedFilled,
  CheckboxCheckedRegular,
} from "@fluentui/react-icons/headless/svg/checkbox-checked";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CheckboxCheckedRegular,
  filled: CheckboxCheckedFilled,
  meaning: "Picture a ticked box where a real checkbox cannot be used; `square` is the empty one.",
  category: "shapes",
  keywords: ["ticked", "selected", "done", "boolean"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CheckmarkSquare"],
    "lucide-react": ["SquareCheck", "CheckSquare2", "SquareCheckBig", "CheckSquare"],
    "@mui/icons-material": ["CheckBox"],
    "@tabler/icons-react": ["IconCheckbox", "IconSquareCheck"],
  },
} satisfies IconDefinition;
