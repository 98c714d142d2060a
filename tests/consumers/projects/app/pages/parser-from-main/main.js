import { parseIconName } from "@icon-contract/icons";

document.getElementById("root").textContent = parseIconName("SIGN_OUT");
