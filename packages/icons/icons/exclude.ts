import {
  SubtractCircleFilled,
  SubtractCircleRegular,
} from "@fluentui/react-icons/headless/svg/subtract-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SubtractCircleRegular,
  filled: SubtractCircleFilled,
  meaning:
    "Leave an item out of a set or rule from a free-standing control; it is the opposite of `create`.",
  category: "actions",
  keywords: ["minus", "omit", "skip", "revoke"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CircleMinus", "MinusCircle", "SquareMinus", "MinusSquare"],
    "@mui/icons-material": ["RemoveCircle", "RemoveCircleOutlined"],
    "@tabler/icons-react": ["IconCircleMinus"],
  },
} satisfies IconDefinition;
