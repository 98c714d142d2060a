import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { svg: "svg/premium.svg" },
  meaning: "Mark a paid plan or a feature that needs one; the drawing keeps its own colors.",
  category: "commerce",
  keywords: ["gem", "diamond", "upgrade", "pro", "subscription"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Premium", "Diamond", "Crown"],
    "lucide-react": ["Gem", "Crown"],
    "@mui/icons-material": ["Diamond", "WorkspacePremium"],
    "@tabler/icons-react": ["IconDiamond", "IconCrown"],
  },
} satisfies IconDefinition;
