// What the asking browser shows. It has no button: consent is given in the app.
import type { Context } from 'hono';
import { html } from 'hono/html';

const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
};

function page(content: unknown): ReturnType<typeof html> {
  return html`<!doctype html>
    <html lang="id">
      <meta charset="utf-8" />
      <title>Neraca</title>
      <body style="font: 16px/1.5 system-ui; max-width: 32em; margin: 18vh auto">
        ${content}
      </body>
    </html>`;
}

function instructions(asker: unknown, userCode: string | undefined): ReturnType<typeof html> {
  return page(
    html`<h1>Izinkan di Neraca</h1>
      <p>${asker} meminta akses. Buka Neraca, lalu Pengaturan › Perangkat terhubung, dan cocokkan kodenya.</p>
      <p style="font: 600 32px monospace">${userCode}</p>
      <p lang="en">
        Open Neraca, go to Settings › Connected devices, and approve the request with the matching code.
      </p>`,
  );
}

/** Reloads itself until the owner has answered. */
export function waitingPage(context: Context, clientName: string, userCode: string): Response | Promise<Response> {
  return context.html(instructions(html`<b>${clientName}</b>`, userCode), 200, { ...HEADERS, Refresh: '1' });
}

export function devicePage(context: Context, userCode: string | undefined): Response | Promise<Response> {
  return context.html(instructions('Sebuah program', userCode), 200, HEADERS);
}

export function problemPage(context: Context, id: string, en: string): Response | Promise<Response> {
  return context.html(
    page(
      html`<h1>${id}</h1>
        <p lang="en">${en}</p>`,
    ),
    400,
    HEADERS,
  );
}
