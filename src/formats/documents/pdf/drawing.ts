// What a page draws. pdf.js's own text layer would not do: it guesses at spaces, and cannot say what is
// struck out, covered or invisible.
import { AnnotationMode, OPS, type PDFPageProxy } from "unpdf/pdfjs";
import { type Box, boxIn, holds, type Matrix, overlapOf, times, translated } from "./geometry.js";

export interface Glyph {
  /** What the font says that it stands for. */
  text: string;
  left: number;
  right: number;
  /** Measured down from the top of the page, as all heights are. */
  baseline: number;
  size: number;
  font: string;
  /** `sideways` is any direction but the page's own. */
  unseen?: "invisible" | "hidden" | "sideways";
}

export interface Drawing {
  /** In the order in which they are drawn. */
  glyphs: Glyph[];
  /** Lines and filled shapes, with the number of glyphs that were drawn before each. */
  shapes: (Box & { isFilled: boolean; isWhite: boolean; glyphsBefore: number })[];
}

export interface PdfFont {
  name?: string;
  fontMatrix?: number[];
  bbox?: number[];
  isType3Font?: boolean;
  vertical?: boolean;
  missingFile?: boolean;
}

/** A glyph, or a step back in thousandths of the font's size. */
type Shown = number | ShownGlyph;

interface ShownGlyph {
  unicode: string;
  originalCharCode?: number;
  width: number;
  isSpace: boolean;
}

interface State {
  transform: Matrix;
  clip: Box;
  isWhite: boolean;
  isOpaque: boolean;
  isClear: boolean;
  font?: PdfFont;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  isInvisible: boolean;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const INVISIBLE_MODES = [3, 7];
/** A scanned page lies a little askew. */
const MOST_SLOPE = 0.05;
const FILLS: number[] = [OPS.fill, OPS.eoFill, OPS.fillStroke, OPS.eoFillStroke];
/** Stands for text in a font that pdf.js could not load. */
const UNKNOWN: ShownGlyph = { unicode: "\uFFFD", width: 500, isSpace: false };

/** A bitmap font may have the size 1, and glyphs that are far larger. */
function heightOf({ isType3Font, bbox, fontMatrix }: PdfFont, size: number): number {
  const drawn = isType3Font && size <= 1 && bbox && fontMatrix;
  return drawn ? size * (Math.abs((bbox[3]! - bbox[1]!) * fontMatrix[3]!) || 1) : size;
}

/** TeX's bitmap fonts say nothing of their glyphs, and at these codes they differ from Latin-1: "ÿ" shows "ß". */
const BITMAP_CODE = /[\\{|}\xa0-\xbf\xd7\xdf\xf7\xff]/;

function textOf({ unicode, originalCharCode }: ShownGlyph, { isType3Font, missingFile }: PdfFont): string {
  const isOwnCode = unicode.charCodeAt(0) === originalCharCode;
  // In a font that is not in the file, pdf.js takes any unknown glyph for a space.
  const isGuess = isOwnCode ? isType3Font && BITMAP_CODE.test(unicode) : missingFile && unicode === " ";
  return isGuess || unicode === "" ? UNKNOWN.unicode : unicode;
}

/** Follows a page's operators as far as they place text and shapes. */
class Pen {
  readonly drawing: Drawing = { glyphs: [], shapes: [] };
  private readonly saved: State[] = [];
  private state: State;
  private lineStart = IDENTITY;
  private position = IDENTITY;
  private clipsNext = false;
  /** For each open stretch of marked content, whether it is in a layer that is turned off. */
  private readonly layers: boolean[] = [];

  constructor(
    transform: Matrix,
    page: Box,
    private readonly fonts: Map<string, PdfFont>,
    private readonly isLayerShown: (layer: unknown) => boolean,
  ) {
    const text = { fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 };
    const paint = { isWhite: false, isOpaque: true, isClear: false, isInvisible: false };
    this.state = { transform, clip: page, ...paint, ...text };
  }

  follow(operator: number, operands: unknown[]): void {
    const { state } = this;
    const [first = 0, second = 0] = operands as number[];
    switch (operator) {
      case OPS.save:
        return void this.saved.push({ ...state });
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        return void (this.state = this.saved.pop() ?? state);
      case OPS.transform:
        return void (state.transform = times(state.transform, operands as Matrix));
      case OPS.paintFormXObjectBegin:
        this.saved.push({ ...state });
        return void (state.transform = times(state.transform, (operands[0] as Matrix | null) ?? IDENTITY));
      case OPS.setFillRGBColor:
        return void (state.isWhite = operands[0] === "#ffffff");
      case OPS.setGState:
        return this.setGraphics(operands[0] as [string, unknown][]);
      case OPS.clip:
      case OPS.eoClip:
        return void (this.clipsNext = true);
      case OPS.constructPath:
        return this.drawPath(first, operands[2] as number[] | null);
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        return void this.layers.push(operands[0] === "OC" && !this.isLayerShown(operands[1]));
      case OPS.endMarkedContent:
        return void this.layers.pop();
      case OPS.beginText:
        return this.startLine(IDENTITY);
      case OPS.setTextMatrix:
        return this.startLine(operands[0] as Matrix);
      case OPS.setLeadingMoveText:
        state.leading = -second;
        return this.startLine(translated(this.lineStart, first, second));
      case OPS.moveText:
        return this.startLine(translated(this.lineStart, first, second));
      case OPS.nextLine:
        return this.startLine(translated(this.lineStart, 0, -state.leading));
      case OPS.setFont:
        return this.setFont(operands);
      case OPS.setLeading:
        return void (state.leading = first);
      case OPS.setCharSpacing:
        return void (state.charSpacing = first);
      case OPS.setWordSpacing:
        return void (state.wordSpacing = first);
      case OPS.setHScale:
        return void (state.stretch = first / 100);
      case OPS.setTextRise:
        return void (state.rise = first);
      case OPS.setTextRenderingMode:
        return void (state.isInvisible = INVISIBLE_MODES.includes(first));
      case OPS.showText:
        return this.show(operands[0] as Shown[]);
    }
  }

  private startLine(start: Matrix): void {
    this.lineStart = this.position = start;
  }

  private setFont([name, size]: unknown[]): void {
    this.state.font = this.fonts.get(name as string);
    this.state.fontSize = size as number;
  }

  private setGraphics(settings: [string, unknown][]): void {
    for (const [key, value] of settings) {
      if (key === "Font") this.setFont(value as unknown[]);
      if (key === "ca") Object.assign(this.state, { isOpaque: value === 1, isClear: value === 0 });
      if (key === "BM" && value !== "source-over") this.state.isOpaque = false;
    }
  }

  private drawPath(painting: number, bounds: number[] | null): void {
    const { state, drawing } = this;
    const clips = this.clipsNext;
    this.clipsNext = false;
    if (!bounds) return;
    const box = boxIn(state.transform, bounds);
    if (painting !== OPS.endPath) {
      const isFilled = FILLS.includes(painting) && state.isOpaque;
      const isWhite = isFilled && state.isWhite;
      const { left, top, right, bottom } = overlapOf(box, state.clip);
      drawing.shapes.push({
        left,
        top,
        right,
        bottom,
        isFilled,
        isWhite,
        glyphsBefore: drawing.glyphs.length,
      });
    }
    if (clips) state.clip = overlapOf(state.clip, box);
  }

  private show(shown: Shown[]): void {
    const { font = {}, fontSize, charSpacing, wordSpacing, stretch, rise, transform, clip } = this.state;
    const [across, slope, lean, up, x, y] = translated(times(transform, this.position), 0, rise);
    const scale = across * stretch;
    const size = Math.abs(heightOf(font, fontSize) * up) || Math.abs(fontSize * lean);
    const isLevel = scale * fontSize > 0 && Math.abs(slope) < MOST_SLOPE * Math.abs(across) && !font.vertical;
    const unit = fontSize * (font.fontMatrix?.[0] ?? 0.001);
    let advance = 0;
    for (const glyph of shown.length > 0 || font.fontMatrix ? shown : [UNKNOWN]) {
      if (typeof glyph === "number") {
        advance -= (glyph * fontSize) / 1000;
        continue;
      }
      const left = x + advance * scale;
      const right = left + glyph.width * unit * scale;
      advance += glyph.width * unit + charSpacing + (glyph.isSpace ? wordSpacing : 0);
      // What lies outside the visible area is often a copy of the next page's first line.
      if (!holds(clip, (left + right) / 2, y - size / 4)) continue;
      const unseen = isLevel ? this.whyUnseen(left, y - size / 4) : "sideways";
      this.drawing.glyphs.push({
        text: textOf(glyph, font),
        left,
        right,
        baseline: y,
        size,
        font: font.name ?? "",
        unseen,
      });
    }
    this.position = translated(this.position, advance * stretch, 0);
  }

  private whyUnseen(x: number, y: number): Glyph["unseen"] {
    const { isInvisible, isClear, isWhite } = this.state;
    if (isInvisible || isClear) return "invisible";
    if (this.layers.includes(true)) return "hidden";
    if (!isWhite) return undefined;
    const ground = this.drawing.shapes.findLast((shape) => shape.isFilled && holds(shape, x, y));
    return ground && !ground.isWhite ? undefined : "hidden";
  }
}

async function fontsOf(page: PDFPageProxy, operators: number[], operands: unknown[][]) {
  const names = new Set(
    operators.flatMap((operator, at) => (operator === OPS.dependency ? operands[at] : [])),
  );
  const fonts = new Map<string, PdfFont>();
  for (const name of names as Set<string>) {
    if (!/^g_.*_f\d+$/.test(name)) continue;
    const loaded = await new Promise<PdfFont | string>((resolve) => void page.commonObjs.get(name, resolve));
    // A font that could not be loaded is its error's text. A loaded one decodes each field whenever it is asked.
    if (typeof loaded === "string") continue;
    const { fontMatrix, bbox, isType3Font, vertical, missingFile } = loaded;
    fonts.set(name, {
      name: loaded.name?.replace(/^[A-Z]{6}\+/, "") || name,
      fontMatrix,
      bbox,
      isType3Font,
      vertical,
      missingFile,
    });
  }
  return fonts;
}

export async function drawingOf(
  page: PDFPageProxy,
  isLayerShown: (layer: unknown) => boolean,
): Promise<Drawing> {
  const list = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const operands = list.argsArray as unknown[][];
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const fonts = await fontsOf(page, list.fnArray, operands);
  const pen = new Pen(
    transform as Matrix,
    { left: 0, top: 0, right: width, bottom: height },
    fonts,
    isLayerShown,
  );
  list.fnArray.forEach((operator, at) => pen.follow(operator, operands[at] ?? []));
  return pen.drawing;
}
