import "@icon-contract/icons/styles.css";
import "@icon-contract/icons/eager/search";
import * as icons from "@icon-contract/icons";
import * as testingLibrary from "@testing-library/react";
import * as react from "react";
import { expect, test, vi } from "vitest";
import checks from "../checks.cjs";

checks({ test, expect, mocks: vi, icons, react, testingLibrary });
