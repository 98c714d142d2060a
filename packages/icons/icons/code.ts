import { CodeFilled, CodeRegular } from "@fluentui/react-icons/headless/svg/code";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CodeRegular,
  filled: CodeFilled,
  meaning: "Show or insert source code; `terminal` runs commands.",
  category: "development",
  keywords: ["source", "developer", "html", "snippet"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": [
      "CodeBlock",
      "CodeText",
      "CodeTextEdit",
      "CodeCircle",
      "DocumentCode",
    ],
    "lucide-react": ["CodeXml", "Code", "Code2", "FileCode"],
    "@mui/icons-material": ["Code"],
    "@tabler/icons-react": ["IconCode", "IconSourceCode", "IconFileCode"],
  },
} satisfies IconDefinition;
