import { DeleteFilled, DeleteRegular } from "@fluentui/react-icons/headless/svg/delete";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DeleteRegular,
  filled: DeleteFilled,
  meaning: "Destroy an item or move it to the bin; use `remove` when it only leaves a list.",
  category: "actions",
  keywords: ["trash", "bin", "discard", "garbage", "destroy"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BinRecycle", "DeleteDismiss", "DeleteLines", "BinFull"],
    "lucide-react": ["Trash", "Trash2"],
    "@mui/icons-material": ["Delete", "DeleteOutlined", "DeleteForever"],
    "@tabler/icons-react": ["IconTrash", "IconTrashX"],
  },
} satisfies IconDefinition;
