import '@fontsource-variable/inter/opsz.css';
import '@mantine/core/styles.css';
import '@mantine/charts/styles.css';
import '@mantine/dates/styles.css';
import '@mantine/notifications/styles.css';
import '@mantine/spotlight/styles.css';
import './app/styles.css';
import './app/no-eval.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { defined } from '#shared/errors';
import { App } from './app/App.tsx';
import { logFault } from './app/client.ts';

window.addEventListener('error', ({ error }) => error && logFault(error));
window.addEventListener('unhandledrejection', ({ reason }) => logFault(reason));

createRoot(defined(document.getElementById('root'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
