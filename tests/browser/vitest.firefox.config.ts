import { engineProject } from "./test/engine-project.js";

export default engineProject("firefox");
