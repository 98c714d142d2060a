import { EraserFilled, EraserRegular } from "@fluentui/react-icons/headless/svg/eraser";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: EraserRegular,
  filled: EraserFilled,
  meaning: "Rub out part of a drawing or empty a field; `clean` clears everything.",
  category: "actions",
  keywords: ["rubber", "wipe", "clear"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["EraserTool", "EraserMedium"],
    "lucide-react": ["Eraser"],
    "@tabler/icons-react": ["IconEraser"],
  },
} satisfies IconDefinition;
