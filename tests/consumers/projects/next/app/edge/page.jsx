export { default } from "../client/page";

export const runtime = "edge";
