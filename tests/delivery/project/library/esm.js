import { Icon as e } from "@icon-contract/icons";
import { jsx as t } from "react/jsx-runtime";

export const PrintIcon = (r) => t(e, { name: "print", ...r });
