export const languages = ['id', 'en'] as const;
export type Language = (typeof languages)[number];

/** Words for people, in both of the app's languages. */
export type Text = Readonly<Record<Language, string>>;

export function text(id: string, en: string): Text {
  return { id, en };
}

/** The wire form of a `Text`. */
export interface Notice {
  message: string;
  messageEn: string;
}

export function toNotice({ id, en }: Text): Notice {
  return { message: id, messageEn: en };
}

export function fromNotice({ message, messageEn }: Notice): Text {
  return text(message, messageEn);
}

/** The form in which two names count as the same: case, width and spacing are ignored. */
export function foldName(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** Quotes a user's value inside a message, cut short so that a huge cell cannot flood it. */
export function quote(value: string): string {
  return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
}

/** True when every word of `search` occurs in `content`. */
export function hasWords(content: string, search = ''): boolean {
  if (search === '') return true;
  const folded = foldName(content);
  return foldName(search)
    .split(' ')
    .every((word) => folded.includes(word));
}

export type Translator = (id: string, en: string) => string;

/** For a document written in one language: `say('Kas', 'Cash')`. */
export function translator(language: Language): Translator {
  return (id, en) => (language === 'id' ? id : en);
}
