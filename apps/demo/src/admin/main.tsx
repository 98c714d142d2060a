import { mount } from "../shell/mount.js";
import { AdminPage } from "./admin-page.js";
import "./shell-icons.js";

mount(<AdminPage />);
