// What src/output/page writes into the page. Column 0 is the pen's, and row 0 the first below the baseline.

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A glyph's dots, each as "column,row", and how far the pen moves on. Never changed in place. */
interface Drawing {
  dots: ReadonlySet<string>;
  advance: number;
}

interface GlyphData {
  code: number;
  left: number;
  top: number;
  advance: number;
  /** Of "#" and ".". */
  rows: string[];
  /** No font has it, so it is there only to be drawn. */
  isMissing: boolean;
  origin: string;
  /** An SVG path and its view box. */
  outline: { path: string; box: string } | null;
  warnings: string[];
}

interface Glyph {
  code: number;
  /** `null` while the font lacks it. */
  drawing: Drawing | null;
  /** What the build gave. */
  built: Drawing | null;
  origin: string;
  outline: GlyphData["outline"];
  warnings: string[];
}

/** A character display. A cell is its eight rows of "#" and ".", joined by spaces. */
interface Display {
  name: string;
  slots: number;
  /** Whether a font's glyph moves a row down, to stand beside the ROM's letters. */
  sitsLow: boolean;
  /** The cells that take no slot. */
  free: string[];
  /** The cells of the characters for which the driver asks no font. */
  rom: Record<string, string[] | undefined>;
  /** The driver's own glyphs, and the base letters that it shows for what a font lacks. */
  builtIn: Record<string, string[] | undefined>;
  standIns: Record<string, string[] | undefined>;
}

/** Lines of the override files: those of one glyph from its heading on, or those before any. */
interface Piece {
  code: number | null;
  lines: string[];
}

interface FontData {
  title: string;
  /** Whether each glyph has its own box. If not, all have the cell. */
  isSized: boolean;
  cell: Box;
  glyphs: GlyphData[];
  warnings: string[];
  displays: Display[];
  overrides: { name: string; pieces: Piece[] };
}
