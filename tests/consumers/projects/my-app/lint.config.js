// Not eslint.config.js, which the workspace's own lint run would pick up.
import iconContract from "@icon-contract/eslint-plugin";

export default [{ files: ["**/*.jsx"] }, iconContract.configs.recommended];
