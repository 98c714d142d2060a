import {
  MathFormulaFilled,
  MathFormulaRegular,
} from "@fluentui/react-icons/headless/svg/math-formula";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MathFormulaRegular,
  filled: MathFormulaFilled,
  meaning: "Enter or show a calculated expression.",
  category: "data",
  keywords: ["function", "fx", "equation", "expression"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Autosum", "MathSymbols", "MathFormatProfessional"],
    "lucide-react": ["SquareFunction", "FunctionSquare", "Sigma"],
    "@mui/icons-material": ["Functions"],
    "@tabler/icons-react": ["IconMathFunction", "IconSum"],
  },
} satisfies IconDefinition;
