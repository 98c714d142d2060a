import { DataUsageFilled, DataUsageRegular } from "@fluentui/react-icons/headless/svg/data-usage";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DataUsageRegular,
  filled: DataUsageFilled,
  meaning: "Show how much of a quota or service has been consumed.",
  category: "charts",
  keywords: ["consumption", "quota", "statistics", "metering"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DataUsageEdit", "DataUsageSettings"],
    "@mui/icons-material": ["DataUsage", "InsertChart"],
  },
} satisfies IconDefinition;
