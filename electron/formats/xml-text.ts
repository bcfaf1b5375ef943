const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Replaces the characters that XML cannot hold in any form. */
export function xmlSafe(value: string): string {
  return value.replace(NOT_XML, ' ');
}

/** Text for a field that a form shows on one line. */
export function singleLine(value: string): string {
  return xmlSafe(value).replace(/\s+/g, ' ').trim();
}
