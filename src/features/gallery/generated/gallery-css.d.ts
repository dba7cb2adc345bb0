/** `../gallery.css`, as the build writes it beside this file. */
export const GALLERY_CSS: string;
