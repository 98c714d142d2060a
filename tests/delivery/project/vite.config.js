import iconContract from "@icon-contract/unplugin/vite";
import react from "@vitejs/plugin-react";

export default { plugins: [react(), iconContract({ delivery: { endpoint: "/icons" } })] };
