import { Icon } from "../icon/react-server-icon.js";
import { componentFactory, wrapAsChild } from "./make-component.js";

export const iconComponent = /* @__PURE__ */ componentFactory(Icon, wrapAsChild);
