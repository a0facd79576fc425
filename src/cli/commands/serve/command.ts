import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { finished } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import sirv from 'sirv';
import { InputError } from '../../../tables/input';
import { numberIn } from '../../options/values';
import { CONTENT_SECURITY_POLICY } from './policy';

const DEFAULT_PORT = 4173;

/** Answers with the files of a folder. A request that goes wrong ends alone, and the server stays up. */
export function filesIn(folder: string): RequestListener {
  // `dev` looks at the disk on each request, so a rebuilt page is served without a restart.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY),
  });
  return (request, response) => {
    // The page asks for no ranges, sirv gets several kinds wrong, and HTTP lets a server send the whole file instead.
    delete request.headers.range;
    // sirv neither hears of a file that cannot be read, nor closes one when the client leaves.
    response.once('pipe', (file) => {
      file.on('error', () => response.destroy());
      finished(response, () => file.destroy());
    });
    try {
      files(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}

async function serve({ port }: { port: number }): Promise<void> {
  const folder = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(folder)) {
    throw new InputError({ file: folder, cause: 'The page has not been built.', cure: 'Run `npm run build`.' });
  }
  const server = createServer(filesIn(folder));
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? `Port ${port} is in use.` : `Port ${port} cannot be opened (${code}).`;
      reject(new InputError({ file: '--port', cause, cure: 'Choose another, such as --port 8080.' }));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  console.log(`Ballast is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}

export function addServe(program: Command): void {
  program
    .option('--port <n>', 'serve the page on this port', numberIn({ min: 0, max: 65535, whole: true }), DEFAULT_PORT)
    .allowExcessArguments()
    .action((options: { port: number }) => {
      const [unknown] = program.args;
      if (unknown) program.error(`error: unknown command '${unknown}'. Run \`ballast --help\` for the commands.`);
      return serve(options);
    });
}
