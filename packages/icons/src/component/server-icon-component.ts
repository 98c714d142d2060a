import { Icon } from "../icon/server-icon.js";
import { componentFactory, wrapAsComponent } from "./make-component.js";

export const iconComponent = /* @__PURE__ */ componentFactory(Icon, wrapAsComponent);
