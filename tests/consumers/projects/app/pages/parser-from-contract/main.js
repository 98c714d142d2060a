import { parseIconName } from "@icon-contract/icons/contract";

document.getElementById("root").textContent = parseIconName("SIGN_OUT");
