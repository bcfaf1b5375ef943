// Workbooks that unpack to any size, made at once: a flushed deflate block may be repeated as it is.
import { constants, deflateRawSync } from 'node:zlib';

const MEGABYTE = 1024 * 1024;

function deflated({ head = '', filler = '', megabytes = 0, tail = '' }) {
  const flushed = (content) => deflateRawSync(content, { finishFlush: constants.Z_FULL_FLUSH });
  const block = filler.repeat(filler ? Math.floor(MEGABYTE / filler.length) : 0);
  return {
    data: Buffer.concat([flushed(head), ...Array(megabytes).fill(flushed(block)), deflateRawSync(tail)]),
    size: head.length + block.length * megabytes + tail.length,
  };
}

/** Little-endian fields, each as `[bytes, value]`. */
function packed(...fields) {
  return Buffer.concat(
    fields.map(([length, value]) => {
      const bytes = Buffer.alloc(length);
      if (value) bytes.writeUIntLE(value, 0, length);
      return bytes;
    }),
  );
}

function zipOf(parts) {
  const [files, directory] = [[], []];
  let offset = 0;
  for (const [name, part] of Object.entries(parts)) {
    const { data, size } = deflated(part);
    const shared = packed(
      [2, 20],
      [2],
      [2, 8],
      [8],
      [4, data.length],
      [4, part.declaredSize ?? size],
      [2, name.length],
      [2],
    );
    files.push(Buffer.concat([packed([4, 0x04034b50]), shared, Buffer.from(name), data]));
    directory.push(
      Buffer.concat([packed([4, 0x02014b50], [2, 20]), shared, packed([10], [4, offset]), Buffer.from(name)]),
    );
    offset += files.at(-1).length;
  }
  const [listing, count] = [Buffer.concat(directory), [2, files.length]];
  return Buffer.concat([
    ...files,
    listing,
    packed([4, 0x06054b50], [4], count, count, [4, listing.length], [4, offset], [2]),
  ]);
}

/** A sheet whose one column is `name`, followed by `sheet`; `strings` is the part of shared strings. */
export function workbookBomb(sheet, strings = { head: '<sst/>' }) {
  return zipOf({
    'xl/workbook.xml': { head: '<workbook><sheet name="A" r:id="1"/></workbook>' },
    'xl/_rels/workbook.xml.rels': { head: '<Relationship Id="1" Target="sheet.xml"/>' },
    'xl/sharedStrings.xml': strings,
    'xl/sheet.xml': {
      ...sheet,
      head: `<sheetData><row><c t="str"><v>name</v></c></row>${sheet.head ?? ''}`,
      tail: '</sheetData>',
    },
  });
}
