const CLUTTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|[Dd]esktop\.ini)$/;

/** Whether Finder, Explorer or an unpacked ZIP leaves this name in a folder, unasked. */
export function isFileManagerClutter(name: string): boolean {
  return CLUTTER.test(name);
}
