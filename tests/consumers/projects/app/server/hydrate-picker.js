import "@icon-contract/icons/picker.css";
import { hydrateRoot } from "react-dom/client";
import { page } from "./picker-page.js";

hydrateRoot(document.getElementById("root"), page);
