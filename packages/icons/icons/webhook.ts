import { Webhook } from "lucide-react";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { component: Webhook, props: { strokeWidth: 1.25 } },
  meaning: "Stand for an HTTP callback that another system receives when an event occurs.",
  category: "development",
  keywords: ["callback", "hook", "integration", "endpoint"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Webhook"],
    "@mui/icons-material": ["Webhook"],
    "@tabler/icons-react": ["IconWebhook"],
  },
} satisfies IconDefinition;
