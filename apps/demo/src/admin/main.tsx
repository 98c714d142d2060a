import { mount } from "@icon-contract/gallery/shell";
import { AdminPage } from "./admin-page.js";
import "./shell-icons.js";

mount(<AdminPage />);
