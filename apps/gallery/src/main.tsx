// The gallery shows every icon, so it takes them all in its bundle instead of making a request for each.
import "#contract/eager";
import "@icon-contract/icons/eager/chevron-down";
import "@icon-contract/icons/eager/close";
import "@icon-contract/icons/eager/copy";
import "@icon-contract/icons/eager/download";
import "@icon-contract/icons/eager/error";
import "@icon-contract/icons/eager/grid";
import "@icon-contract/icons/eager/json";
import "@icon-contract/icons/eager/search";
import "@icon-contract/icons/eager/theme-dark";
import "@icon-contract/icons/eager/theme-light";
import { mount } from "./shell/mount.js";
import { GalleryPage } from "./page/gallery-page.js";
import type { Project } from "./page/project.js";

/** Written in by the `gallery` command, which bundles this file. */
declare const PROJECT: Project;

mount(<GalleryPage site={{ title: PROJECT.name, pages: [] }} project={PROJECT} />);
