import { pickerProject } from "./test/picker-project.js";

export default pickerProject("chromium");
