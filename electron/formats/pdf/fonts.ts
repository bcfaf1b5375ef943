// Inter (SIL Open Font License), embedded because PDF's standard fonts garble anything beyond Latin-1.
import regular from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import bold from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline';

function bytesOf(dataUrl: string): Buffer {
  return Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
}

export const fonts = { regular: bytesOf(regular), bold: bytesOf(bold) };
