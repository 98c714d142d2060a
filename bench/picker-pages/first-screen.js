/** The picker's default size: eight columns, and the rows that show in 288 px. */
export const COLUMNS = 8;
export const ROW_HEIGHT = 40;
export const HEIGHT = 288;
export const FIRST_SCREEN = COLUMNS * Math.ceil(HEIGHT / ROW_HEIGHT);
