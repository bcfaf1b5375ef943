import { singleLine } from './xml-text.ts';

/** An element with text, or with children. Null makes it nil. */
export type XmlElement = readonly [name: string, content: string | null | readonly XmlElement[]];

const escapes: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

// Not xmlbuilder2: it leaves text that looks like an entity ("R&D;") unescaped, which changes or breaks a name.
function render([name, content]: XmlElement, indent: string, attributes = ''): string {
  if (content === null) return `${indent}<${name} xsi:nil="true"/>\n`;
  const inner =
    typeof content === 'string'
      ? singleLine(content).replace(/[&<>]/g, (character) => escapes[character] ?? character)
      : `\n${content.map((child) => render(child, `${indent}  `)).join('')}${indent}`;
  return inner === '' ? `${indent}<${name}/>\n` : `${indent}<${name}${attributes}>${inner}</${name}>\n`;
}

/** One element a line, because Coretax reports an error by its line number. */
export function writeXml(
  root: XmlElement,
  namespaces: Record<string, string>,
  declaration = 'encoding="utf-8"',
): string {
  const attributes = Object.entries(namespaces).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return `<?xml version="1.0" ${declaration}?>\n${render(root, '', attributes.join(''))}`;
}
