import { AddCircleFilled, AddCircleRegular } from "@fluentui/react-icons/headless/svg/add-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AddCircleRegular,
  filled: AddCircleFilled,
  meaning:
    "Create something from a prominent or free-standing control; use `add` beside a label or in a toolbar.",
  category: "actions",
  keywords: ["plus", "new", "insert", "include"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CirclePlus", "PlusCircle", "SquarePlus", "PlusSquare"],
    "@mui/icons-material": ["AddCircle", "AddCircleOutlined", "AddBox"],
    "@tabler/icons-react": ["IconCirclePlus", "IconSquarePlus"],
  },
} satisfies IconDefinition;
