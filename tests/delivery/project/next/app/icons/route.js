export { handleGlyphRequest as GET } from "@icon-contract/icons/handler";
