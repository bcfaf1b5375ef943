// An A4 document that flows from page to page, with a numbered footer on each.
import { buffer } from 'node:stream/consumers';
import type { Language } from '#shared/text';
import { singleLine } from '../xml-text.ts';

export const ink = {
  text: '#1a1f1e',
  muted: '#5c6764',
  rule: '#b9c2bf',
  accent: '#0b6b57',
  band: '#eef4f2',
  warning: '#b42318',
};

const MARGIN = 48;
const LANDSCAPE_SIDE_MARGIN = 30;
/** From the foot of the page. */
const FOOTER_OFFSET = 38;

export interface TextStyle {
  size?: number;
  bold?: boolean;
  color?: string;
  align?: 'left' | 'center' | 'right';
}

export interface Box {
  x: number;
  width: number;
}

export interface PaperOptions {
  title: string;
  author: string;
  language: Language;
  footer: string;
  landscape?: boolean;
  isUnnumbered?: boolean;
}

export class Paper {
  /** Where the next thing goes. */
  y = MARGIN;
  readonly #pdf: PDFKit.PDFDocument;
  readonly #options: PaperOptions;
  readonly #content: Promise<Buffer>;

  private constructor(pdf: PDFKit.PDFDocument, options: PaperOptions) {
    this.#pdf = pdf;
    this.#options = options;
    this.#content = buffer(pdf);
  }

  static async create(options: PaperOptions): Promise<Paper> {
    const [{ default: PDFDocument }, { fonts }] = await Promise.all([import('pdfkit'), import('./fonts.ts')]);
    const pdf = new PDFDocument({
      size: 'A4',
      layout: options.landscape ? 'landscape' : 'portrait',
      // Page breaks are decided here, never by PDFKit.
      margin: 0,
      bufferPages: true,
      lang: options.language,
      info: { Title: singleLine(options.title), Author: singleLine(options.author), Creator: 'Neraca' },
    });
    pdf.registerFont('regular', fonts.regular).registerFont('bold', fonts.bold);
    return new Paper(pdf, options);
  }

  get body(): Box {
    const x = this.#options.landscape ? LANDSCAPE_SIDE_MARGIN : MARGIN;
    return { x, width: this.#pdf.page.width - 2 * x };
  }

  fits(height: number): boolean {
    return this.y + height <= this.#pdf.page.height - FOOTER_OFFSET - 14;
  }

  newPage(): void {
    this.#pdf.addPage();
    this.y = MARGIN;
  }

  /** Starts a new page unless `height` still fits on this one. */
  keepTogether(height: number): void {
    if (!this.fits(height)) this.newPage();
  }

  heightOf(content: string, width: number, style: TextStyle = {}): number {
    return this.#styled(style).heightOfString(singleLine(content) || ' ', { width, lineGap: 1.5 });
  }

  figureWidth(content: string, style: TextStyle): number {
    return this.#styled(style).widthOfString(content, { features: ['tnum'] });
  }

  /** Writes at a place without moving `y`. */
  textAt(content: string, { x, width }: Box, y: number, style: TextStyle = {}): void {
    this.#styled(style).text(singleLine(content), x, y, { width, align: style.align, lineGap: 1.5 });
  }

  /** Tabular figures that end at `right`, on one line. */
  figureAt(content: string, right: number, y: number, style: TextStyle): void {
    const x = right - this.figureWidth(content, style);
    this.#pdf.text(content, x, y, { features: ['tnum'], lineBreak: false });
  }

  paragraph(content: string, style: TextStyle = {}, gapAfter = 6): void {
    const height = this.heightOf(content, this.body.width, style);
    this.keepTogether(height);
    this.textAt(content, this.body, this.y, style);
    this.y += height + gapAfter;
  }

  rule({ x, width }: Box, y: number, color = ink.rule, thickness = 0.5): void {
    this.#pdf
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(thickness)
      .strokeColor(color)
      .stroke();
  }

  band(height: number, { x, width }: Box = this.body, y = this.y): void {
    this.#pdf.rect(x, y, width, height).fill(ink.band);
  }

  /** Scaled to fit the frame. */
  image(content: Uint8Array, x: number, y: number, frame: { width: number; height: number }): void {
    // PDFKit embeds an image once only where it is given as text.
    this.#pdf.image(`data:image;base64,${Buffer.from(content).toString('base64')}`, x, y, {
      fit: [frame.width, frame.height],
    });
  }

  titleBlock(business: string, title: string, subtitle?: string): void {
    this.paragraph(business, { size: 10.5, bold: true, color: ink.accent }, 2);
    this.paragraph(title, { size: 16, bold: true }, 2);
    if (subtitle) this.paragraph(subtitle, { color: ink.muted }, 0);
    this.y += 14;
  }

  finish(): Promise<Uint8Array> {
    const { count } = this.#pdf.bufferedPageRange();
    const style = { size: 7.5, color: ink.muted };
    for (let page = 1; page <= count; page += 1) {
      this.#pdf.switchToPage(page - 1);
      const y = this.#pdf.page.height - FOOTER_OFFSET;
      this.rule(this.body, y - 6);
      this.textAt(this.#options.footer, { ...this.body, width: this.body.width - 100 }, y, style);
      const number = this.#options.language === 'id' ? `Halaman ${page} dari ${count}` : `Page ${page} of ${count}`;
      if (!this.#options.isUnnumbered) this.textAt(number, this.body, y, { ...style, align: 'right' });
    }
    this.#pdf.end();
    return this.#content;
  }

  #styled({ size = 9.5, bold = false, color = ink.text }: TextStyle): PDFKit.PDFDocument {
    return this.#pdf
      .font(bold ? 'bold' : 'regular')
      .fontSize(size)
      .fillColor(color);
  }
}
