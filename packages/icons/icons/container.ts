import { Container } from "lucide-react";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { component: Container, props: { strokeWidth: 1.25 } },
  meaning: "Stand for a packaged runtime, such as a Docker container or its image.",
  category: "development",
  keywords: ["docker", "kubernetes", "pod", "runtime"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Container"],
  },
} satisfies IconDefinition;
