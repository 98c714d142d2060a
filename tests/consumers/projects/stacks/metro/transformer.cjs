const { transform } = require("metro-babel-transformer");

exports.transform = (file) =>
  transform(file.filename.endsWith(".css") ? { ...file, src: "" } : file);
