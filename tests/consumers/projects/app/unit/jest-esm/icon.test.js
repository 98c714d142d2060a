/* global expect, test */
import "@icon-contract/icons/eager";
import * as icons from "@icon-contract/icons";
import * as testingLibrary from "@testing-library/react";
import * as react from "react";
import checks from "../checks.cjs";

checks({ test, expect, mocks: import.meta.jest, icons, react, testingLibrary });
