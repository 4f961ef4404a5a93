import { openSync, type Font } from 'fontkit';
import { readdirSync, type Dirent } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';

/** One font of a file, which may hold several. */
export interface Typeface {
  readonly path: string;
  /** Its PostScript name, if the file is a collection. */
  readonly member?: string;
  readonly font: Font;
}

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** Plain sans serifs of wide coverage, on Windows, macOS and Linux. */
const PREFERRED =
  /^(msyh|segoeui|malgun|nirmala|pingfang|hiragino sans|arial ?uni|noto ?sans|sourcehansans|wqy|droidsansfallback|dejavusans\.)/i;
const STYLED = /bold|bd\.|black|heavy|italic|oblique|light|thin|medium|condensed|mono/i;
/** It has a box for every character. */
const LAST_RESORT = /lastresort/i;
/** A collection's members often differ only in the regional forms of Chinese characters. */
const SIMPLIFIED_CHINESE = /sc\b|GB/i;

/** Finds a font for a character that the report's own lacks. No file is opened until one is needed. */
export class SystemFonts {
  /** Each file in the order that it is tried, and what it has, once it has been opened. */
  #files?: { readonly path: string; characters?: Uint32Array }[];
  readonly #used: Typeface[] = [];
  readonly #found = new Map<number, Typeface | undefined>();

  constructor(private readonly folders: readonly string[]) {}

  find(codePoint: number): Typeface | undefined {
    if (!this.#found.has(codePoint)) {
      const used = this.#used.find(({ font }) => font.hasGlyphForCodePoint(codePoint));
      this.#found.set(codePoint, used ?? this.#search(codePoint));
    }
    return this.#found.get(codePoint);
  }

  #search(codePoint: number): Typeface | undefined {
    this.#files ??= this.folders
      .flatMap(fontFilesIn)
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map((path) => ({ path }));
    for (const file of this.#files) {
      if (file.characters?.includes(codePoint) === false) continue;
      const typeface = embeddable(file.path);
      file.characters = Uint32Array.from(typeface?.font.characterSet ?? []);
      if (!typeface?.font.hasGlyphForCodePoint(codePoint)) continue;
      this.#used.push(typeface);
      return typeface;
    }
    return undefined;
  }
}

/** Those that `FOREBAY_FONTS` names, or else where this system keeps its fonts. */
export function fontFolders({ env, platform } = process): string[] {
  if (env.FOREBAY_FONTS !== undefined) return env.FOREBAY_FONTS.split(delimiter).filter(Boolean);
  const home = homedir();
  if (platform === 'win32')
    return [
      join(env.WINDIR ?? 'C:\\Windows', 'Fonts'),
      join(env.LOCALAPPDATA ?? home, 'Microsoft', 'Windows', 'Fonts'),
    ];
  if (platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(home, 'Library', 'Fonts')];
  const own = [join(home, '.local', 'share', 'fonts'), join(home, '.fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...own];
}

function fontFilesIn(folder: string): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return fontFilesIn(path);
      return FONT_FILE.test(entry.name) && !LAST_RESORT.test(entry.name) ? [path] : [];
    });
}

function rankOf(path: string): number {
  const name = basename(path);
  return (STYLED.test(name) ? 2 : 0) + (PREFERRED.test(name) ? 0 : 1);
}

/** Undefined for one that is damaged, that has pictures in place of outlines, or that forbids it. */
function embeddable(path: string): Typeface | undefined {
  try {
    const file = openSync(path);
    const fonts = 'fonts' in file ? file.fonts : [file];
    const font = fonts.find((each) => SIMPLIFIED_CHINESE.test(each.postscriptName)) ?? fonts[0];
    if (font['OS/2'].fsType.noEmbedding || font.characterSet.length === 0) return undefined;
    const trial = font.createSubset();
    trial.includeGlyph(font.getGlyph(font.numGlyphs - 1));
    trial.encode();
    return { path, member: 'fonts' in file ? font.postscriptName : undefined, font };
  } catch {
    return undefined;
  }
}
