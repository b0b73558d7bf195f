import { extname } from 'node:path';
import { app, protocol, session, type Session } from 'electron';
import { readBundled } from './bundled';

const SCHEME = 'inkout';
export const APP_ORIGIN = `${SCHEME}://app`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Must run before the app is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // These also stop what no request filter sees: Chromium's own look-ups and proxy discovery.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', lockDownSession);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

function lockDownSession(created: Session): void {
  created.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  created.setPermissionCheckHandler(() => false);
  created.setDevicePermissionHandler(() => false);
  // With no language there is no dictionary to download.
  created.setSpellCheckerLanguages([]);
  created.setSpellCheckerEnabled(false);
  created.on('will-download', (event) => event.preventDefault());
  created.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !url.startsWith(`${APP_ORIGIN}/`) }),
  );
}

/** The window's session. It lives in memory, so nothing typed into the window reaches the disk. */
export function createWindowSession(): Session {
  const inMemory = session.fromPartition('window', { cache: false });
  inMemory.protocol.handle(SCHEME, serve);
  return inMemory;
}

async function serve({ url }: { url: string }): Promise<Response> {
  const { pathname } = new URL(url);
  const type = MEDIA_TYPES[extname(pathname)];
  const plainName = /^(\/[\w-][\w.-]*)+$/.test(pathname);
  const body = plainName && (await readBundled('out', 'renderer', pathname).catch(() => undefined));
  if (!type || !body) return new Response(null, { status: 404 });
  return new Response(body, {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
