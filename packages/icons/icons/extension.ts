import {
  PuzzlePieceFilled,
  PuzzlePieceRegular,
} from "@fluentui/react-icons/headless/svg/puzzle-piece";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PuzzlePieceRegular,
  filled: PuzzlePieceFilled,
  meaning: "Stand for a plugin that adds features to the app.",
  category: "development",
  keywords: ["plugin", "add-on", "puzzle", "module"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PuzzleCube", "PuzzleCubePiece"],
    "lucide-react": ["Puzzle"],
    "@mui/icons-material": ["Extension"],
    "@tabler/icons-react": ["IconPuzzle"],
  },
} satisfies IconDefinition;
