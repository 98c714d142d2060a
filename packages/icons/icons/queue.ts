import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { svg: "svg/queue.svg" },
  filled: { svg: "svg/queue-filled.svg" },
  meaning:
    "Stand for jobs or messages that wait to be handled in order; `pending` is one item's state.",
  category: "data",
  keywords: ["fifo", "backlog", "buffer", "pipeline", "line up"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["DocumentQueue", "TrayItemAdd"],
    "lucide-react": ["ListEnd"],
    "@mui/icons-material": ["Queue"],
  },
} satisfies IconDefinition;
