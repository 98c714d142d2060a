// Stands in for `./eager` in CommonJS, which holds every glyph anyway, and for the stylesheet in
// Jest, which cannot read CSS. Its declaration file types all of the side-effect imports.
export {};
