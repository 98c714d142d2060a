import iconContract from "@icon-contract/unplugin/vite";

export default { plugins: [iconContract({ delivery: "pack" })] };
