import { Paper } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { FileResult } from '#shared/contracts/fields';
import { limits } from '#shared/limits';
import { call } from '../../app/client.ts';
import { READ_ONCE } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Waiting } from '../../ui/DataTable.tsx';
import { Empty } from '../../ui/Page.tsx';

const SHOWN_PAGES = 10;

function dataUrlOf({ content, mediaType }: FileResult): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(String(reader.result)));
    reader.readAsDataURL(new Blob([content as Uint8Array<ArrayBuffer>], { type: mediaType }));
  });
}

/** A PDF is drawn to pictures, so that nothing in it can run or link anywhere. */
async function picturesOf(id: string): Promise<string[]> {
  const file = await call('attachments.content', { id });
  if (file.mediaType !== 'application/pdf') return [await dataUrlOf(file)];
  const { getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(file.content), { verbosity: 0, maxImageSize: limits.imagePixels });
  const pictures: string[] = [];
  for (let number = 1; number <= Math.min(pdf.numPages, SHOWN_PAGES); number += 1) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: Math.min(1200 / width, 6000 / height) });
    const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
    await page.render({ canvas, viewport }).promise;
    pictures.push(canvas.toDataURL());
  }
  await pdf.loadingTask.destroy();
  return pictures;
}

export function Preview({ id, name }: { id: string; name: string }): ReactNode {
  const { data, error } = useQuery({ ...READ_ONCE, queryKey: ['pictures', id], queryFn: () => picturesOf(id) });
  return (
    <Paper h="calc(100vh - 130px)" bg="var(--band)" style={{ overflowY: 'auto' }} tabIndex={0}>
      {error ? <Empty title={t('files.noPreview')} hint={t('files.noPreviewHint')} /> : !data && <Waiting />}
      {data?.map((source, index) => (
        <img key={index} src={source} alt={name} style={{ display: 'block', maxWidth: '100%', margin: '0 auto 6px' }} />
      ))}
    </Paper>
  );
}
