// A page on the business's letterhead, and the blocks that documents for other people are made of.
import type { Contact } from '#features/ledger';
import { ink, Paper, type Box, type TextStyle } from '#formats/pdf/paper';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { Profile } from '#shared/contracts/book';
import { formatTaxId } from '#shared/tax-identity';
import type { Language } from '#shared/text';
import { stationeryOf } from './settings.ts';

export type Row = [label: string, value: string];
export type Passage = [content: string | null | undefined, style?: TextStyle];

export const CAPTION: TextStyle = { size: 8, color: ink.muted };
export const MUTED: TextStyle = { size: 9, color: ink.muted };
export const STRONG: TextStyle = { size: 11, bold: true };
const LOGO = { width: 150, height: 48 };
const RIGHT_WIDTH = 232;
const GAP = 24;

export interface Heading {
  title: string;
  number?: string | null;
  /** Such as "void". */
  mark?: string;
  /** Its pages go to different people. */
  isUnnumbered?: boolean;
  language: Language;
}

export class Letter {
  readonly paper: Paper;
  readonly left: Box;
  readonly right: Box;
  readonly #profile: Profile;
  readonly #heading: Heading;
  readonly #logo: Uint8Array | null;

  private constructor(paper: Paper, profile: Profile, heading: Heading, logo: Uint8Array | null) {
    const { x, width } = paper.body;
    this.paper = paper;
    this.#profile = profile;
    this.#heading = heading;
    this.#logo = logo;
    this.left = { x, width: width - RIGHT_WIDTH - GAP };
    this.right = { x: x + width - RIGHT_WIDTH, width: RIGHT_WIDTH };
  }

  static async open(db: Db, heading: Heading): Promise<Letter> {
    const [profile, { logo, footer }] = [profileOf(db), stationeryOf(db)];
    const title = [heading.title, heading.number].filter(Boolean).join(' ');
    const paper = await Paper.create({
      title,
      author: profile.name,
      language: heading.language,
      footer: (heading.isUnnumbered ? null : footer) ?? `${profile.name} · ${title}`,
      isUnnumbered: heading.isUnnumbered,
    });
    const letter = new Letter(paper, profile, heading, logo);
    letter.#head();
    return letter;
  }

  nextSheet(): void {
    this.paper.newPage();
    this.#head();
  }

  #head(): void {
    const [{ paper }, { title, number, mark }, logo] = [this, this.#heading, this.#logo];
    const { name, address, city, phone, email, npwp } = this.#profile;
    const top = paper.y;
    if (logo) paper.image(logo, paper.body.x, top, LOGO);
    const own = this.write(this.left, logo ? top + LOGO.height + 8 : top, [
      [name, { size: 13, bold: true }],
      [[address, city].filter(Boolean).join(', '), MUTED],
      [[phone, email].filter(Boolean).join(' · '), MUTED],
      [npwp && `NPWP ${formatTaxId(npwp)}`, MUTED],
    ]);
    const named = this.write(this.right, top - 4, [
      [title, { size: 21, bold: true, color: ink.accent, align: 'right' }],
      [number, { size: 11, align: 'right' }],
      [mark?.toUpperCase(), { size: 10, bold: true, color: ink.warning, align: 'right' }],
    ]);
    paper.y = Math.max(own, named) + 10;
    paper.rule(paper.body, paper.y, ink.accent, 1.2);
    paper.y += 16;
  }

  /** Empty passages are left out, and line breaks kept. Returns where the next thing can go. */
  write(box: Box, top: number, passages: Passage[]): number {
    return linesOf(passages).reduce((y, [line, style]) => {
      this.paper.textAt(line, box, y, style);
      return y + this.paper.heightOf(line, box.width, style) + 1;
    }, top);
  }

  heightOf(box: Box, passages: Passage[]): number {
    return linesOf(passages).reduce(
      (height, [line, style]) => height + this.paper.heightOf(line, box.width, style) + 1,
      0,
    );
  }

  /** Labels on the left of the box, and their values on its right. */
  rows(box: Box, top: number, rows: Row[], style: TextStyle = {}): number {
    return rows.reduce((y, [label, value]) => {
      const valueWidth = Math.min(box.width * 0.62, this.paper.figureWidth(value, style) + 4);
      const [labelBox, valueBox] = [
        { x: box.x, width: box.width - valueWidth - 6 },
        { x: box.x + box.width - valueWidth, width: valueWidth },
      ];
      const ends = [
        this.write(labelBox, y, [[label, { color: ink.muted, ...style }]]),
        this.write(valueBox, y, [[value, { ...style, align: 'right' }]]),
      ];
      return Math.max(...ends) + 2;
    }, top);
  }

  /** The figure that matters most, on a band. */
  highlight(box: Box, top: number, row: Row): number {
    this.paper.band(27, box, top);
    this.rows({ x: box.x + 5, width: box.width - 10 }, top + 7, [row], { size: 11, bold: true, color: ink.accent });
    return top + 33;
  }

  /** Whom it is for, beside its dates and references. */
  address(caption: string, contact: Pick<Contact, 'name' | 'address' | 'npwp'> | undefined, facts: Row[]): void {
    const { paper } = this;
    const party = this.write(this.left, paper.y, [
      [caption, CAPTION],
      [contact?.name ?? '–', STRONG],
      [contact?.address, MUTED],
      [contact?.npwp && `NPWP ${formatTaxId(contact.npwp)}`, MUTED],
    ]);
    paper.y = Math.max(party, this.rows(this.right, paper.y, facts)) + 16;
  }

  /** Flows over pages, for text of any length. */
  section(caption: string, content: string | null | undefined): void {
    if (!content) return;
    this.paper.keepTogether(40);
    this.paper.paragraph(caption, CAPTION, 1);
    for (const line of content.split('\n')) this.paper.paragraph(line, { size: 9 }, 1);
    this.paper.y += 8;
  }

  /** `beside` stands on the left of the signature. */
  sign(opening: string, beside: Passage[] = [], inSpace?: string): void {
    const { paper } = this;
    const { name, signerName, signerTitle } = this.#profile;
    paper.keepTogether(Math.max(110, this.heightOf(this.left, beside)));
    const box = { x: this.right.x + 50, width: this.right.width - 50 };
    const space = this.write(box, paper.y, [[opening, { ...MUTED, align: 'center' }]]);
    this.write(box, space + 24, [[inSpace, { ...CAPTION, align: 'center' }]]);
    paper.rule(box, space + 56);
    const end = this.write(box, space + 61, [
      [signerName ?? name, { bold: true, align: 'center' }],
      [signerTitle, { ...MUTED, align: 'center' }],
    ]);
    paper.y = Math.max(end, this.write(this.left, paper.y, beside));
  }
}

function linesOf(passages: Passage[]): [string, TextStyle | undefined][] {
  return passages.flatMap(([content, style]) =>
    content
      ? content
          .split('\n')
          .filter(Boolean)
          .map((line): [string, TextStyle | undefined] => [line, style])
      : [],
  );
}
