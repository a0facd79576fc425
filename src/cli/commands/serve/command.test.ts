import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { filesIn } from './command';

const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
writeFileSync(join(folder, 'index.html'), 'the whole page');
const server = createServer(filesIn(folder));

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

function ask(line, header = 'Accept: */*') {
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1');
  socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n\r\n`);
  return text(socket);
}

test.each(['bytes=5-1', 'bytes=-3', 'bytes=0-0', 'bytes=2-99999999999999999999', 'bytes=1-2,4-5', 'lines=x'])(
  'Range: %s gets the whole file',
  async (range) => {
    expect(await ask('GET /', `Range: ${range}`)).toMatch(/^HTTP\/1.1 200.*the whole page$/s);
  },
);

test.each(['GET /%', 'GET /%00', 'GET /index.html/x', 'GET /../x', `GET /${'a'.repeat(5000)}`, 'OPTIONS *', 'NO SUCH'])(
  'odd request %# is refused, and the next is answered',
  async (line) => {
    expect(await ask(line)).toMatch(/^HTTP\/1.1 4/);
    expect(await ask('GET /')).toContain('the whole page');
  },
);
