/* global expect, jest, test */
require("@icon-contract/icons/styles.css");
require("@icon-contract/icons/eager/search");

require("../checks.cjs")({
  test,
  expect,
  mocks: jest,
  icons: require("@icon-contract/icons"),
  react: require("react"),
  testingLibrary: require("@testing-library/react"),
});
