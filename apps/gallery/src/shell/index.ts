export { copyText } from "./copy-text.js";
export { count } from "./count.js";
export { downloadText } from "./download-text.js";
export { mount } from "./mount.js";
export { SiteHeader, type Site } from "./site-header.js";
export { Toast, type Notice } from "./toast.js";
export { linkProps, updateUrl, useUrlParams } from "./url-state.js";
