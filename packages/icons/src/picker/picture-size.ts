/** In pixels, so that a name with drawings per size shows the one for this size. */
export const PICTURE_SIZE = 24;
