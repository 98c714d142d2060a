import { BuildingFilled, BuildingRegular } from "@fluentui/react-icons/headless/svg/building";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BuildingRegular,
  filled: BuildingFilled,
  meaning: "Stand for a company, tenant or office; `hierarchy` shows its structure.",
  category: "places",
  keywords: ["building", "company", "office", "tenant"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BuildingMultiple", "City"],
    "lucide-react": ["Building", "Building2", "BuildingComplex"],
    "@mui/icons-material": ["Business", "Apartment", "CorporateFare", "Domain"],
    "@tabler/icons-react": ["IconBuilding", "IconBuildingSkyscraper"],
  },
} satisfies IconDefinition;
