"use strict";
var import_icons = require("@icon-contract/icons");
var import_jsx_runtime = require("react/jsx-runtime");
var NAME = "save";
exports.SaveIcon = () => (0, import_jsx_runtime.jsx)(import_icons.Icon, { name: NAME });
