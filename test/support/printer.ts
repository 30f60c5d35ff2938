import { once } from 'node:events';
import { createServer } from 'node:net';
import iconv from 'iconv-lite';

/** The commands that a ticket needs, by their first two bytes, with their whole lengths. */
const COMMANDS = new Map([
  ['1004', { name: 'status', length: 3 }],
  ['1b40', { name: 'reset', length: 2 }],
  ['1c2e', { name: 'single bytes', length: 2 }],
  ['1b4d', { name: 'font', length: 3 }],
  ['1b45', { name: 'bold', length: 3 }],
  ['1b74', { name: 'code page', length: 3 }],
  ['1d42', { name: 'invert', length: 3 }],
  ['1d21', { name: 'size', length: 3 }],
  ['1d56', { name: 'cut', length: 3 }],
]);
const CODE_PAGES = { 0: 'cp437', 2: 'cp850', 16: 'win1252', 17: 'cp866' };

const running = new Set<() => void>();

afterEach(() => {
  for (const unplug of running) unplug();
  running.clear();
});

/** A receipt printer on loopback. Set its `trouble` to make it misbehave. */
export async function standInPrinter() {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('error', () => undefined);
    listen(printer, socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const printer = {
    address: { host: '127.0.0.1', port: server.address().port, columns: 42 },
    /** The text of each piece of paper that was cut off. */
    tickets: [],
    /** Control codes that no ticket needs, such as the one that opens the drawer. */
    strangeCodes: [],
    trouble: null as null | 'cover' | 'paper' | 'offline' | 'silent' | 'not a printer',
    afterCut: () => undefined,
    unplug() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  running.add(printer.unplug);
  return printer;
}

function listen(printer, socket) {
  let unread = Buffer.alloc(0);
  let [text, codePage] = ['', 0];

  function obey(name, argument) {
    if (name === 'code page') codePage = argument;
    if (name === 'status' && printer.trouble !== 'silent')
      socket.write(statusOf(printer.trouble, argument));
    if (name !== 'cut') return;
    printer.tickets.push(text.replaceAll('\r', '').trim());
    text = '';
    printer.afterCut();
  }

  socket.on('data', (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    while (unread.length > 0) {
      const isText = unread[0] >= 0x20 || unread[0] === 0x0a || unread[0] === 0x0d;
      const code = unread.subarray(0, 2).toString('hex');
      const { name = null, length = isText ? 1 : 2 } = COMMANDS.get(code) ?? {};
      if (unread.length < length) return;
      if (isText) text += iconv.decode(unread.subarray(0, 1), CODE_PAGES[codePage] ?? 'ascii');
      else if (name) obey(name, unread[2]);
      else printer.strangeCodes.push(code);
      unread = unread.subarray(length);
    }
  });
}

function statusOf(trouble, request) {
  if (trouble === 'not a printer') return 'HTTP/1.1 400 Bad Request\r\n\r\n';
  const bits = {
    1: trouble ? 0x08 : 0,
    2: { cover: 0x04, paper: 0x20 }[trouble] ?? 0,
    4: trouble === 'paper' ? 0x60 : 0,
  };
  return Uint8Array.of(0x12 | bits[request]);
}
