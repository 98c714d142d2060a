import { describeManager } from "./test/describe-manager.js";

describeManager("bun");
