import { paths } from '../../app/navigation.ts';
import { t } from '../../locales/index.ts';
import { showDone } from '../../ui/toasts.tsx';

export function announceSaved({ id, number }: { id: string; number: string | null }): void {
  showDone(number ? t('journal.posted', { number }) : t('journal.draftSaved'), paths.entry(id));
}
