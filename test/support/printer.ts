import { once } from 'node:events';
import { createServer } from 'node:net';
import iconv from 'iconv-lite';

/** The commands that a ticket needs, by their first two bytes, with their whole lengths. */
const COMMANDS = new Map([
  ['1004', { name: 'status', length: 3 }],
  ['1d72', { name: 'status in turn', length: 3 }],
  ['1b70', { name: 'drawer', length: 5 }],
  ['1d76', { name: 'picture', length: 8 }],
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

const PRINTING_MS = 20;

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
    /** Each as `{ width, height, bits }`. In a ticket's text it stands as `[picture]`. */
    pictures: [],
    drawerOpenings: 0,
    /** The paper ends once so many more lines are printed. */
    linesLeft: Infinity,
    answersInTurn: true,
    /** Control codes that no ticket needs. */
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

/** Real-time commands are obeyed as they arrive, wherever they stand. The rest waits its turn. */
function listen(printer, socket) {
  let unread = Buffer.alloc(0);
  let [text, codePage] = ['', 0];

  function obeyAtOnce(bytes) {
    for (let at = bytes.indexOf(0x10); at >= 0; at = bytes.indexOf(0x10, at + 1)) {
      if (bytes[at + 1] === 0x14) printer.drawerOpenings += 1;
      if (bytes[at + 1] === 0x04 && printer.trouble !== 'silent')
        socket.write(statusOf(printer.trouble, bytes[at + 2]));
    }
  }

  function obey(name, command) {
    if (name === 'code page') codePage = command[2];
    if (name === 'reset') codePage = 0;
    if (name === 'drawer') printer.drawerOpenings += 1;
    if (name === 'status in turn' && printer.answersInTurn)
      socket.write(Uint8Array.of(printer.trouble === 'paper' ? 0x0c : 0));
    if (name === 'picture') {
      const [width, height] = [command.readUInt16LE(4) * 8, command.readUInt16LE(6)];
      printer.pictures.push({ width, height, bits: command.subarray(8) });
      text += '[picture]\n';
    }
    if (name !== 'cut') return;
    printer.tickets.push(text.replaceAll('\r', '').trim());
    text = '';
    printer.afterCut();
  }

  function print() {
    while (unread.length > 0 && printer.linesLeft > 0) {
      const isText = unread[0] >= 0x20 || unread[0] === 0x0a || unread[0] === 0x0d;
      const code = unread.subarray(0, 2).toString('hex');
      const { name = null, length: fixed = isText ? 1 : 2 } = COMMANDS.get(code) ?? {};
      if (unread.length < fixed) return;
      const length =
        fixed + (name === 'picture' ? unread.readUInt16LE(4) * unread.readUInt16LE(6) : 0);
      if (unread.length < length) return;
      if (isText) text += iconv.decode(unread.subarray(0, 1), CODE_PAGES[codePage] ?? 'ascii');
      else if (name) obey(name, unread.subarray(0, length));
      else printer.strangeCodes.push(code);
      if (unread[0] === 0x0a && --printer.linesLeft === 0) printer.trouble = 'paper';
      unread = unread.subarray(length);
    }
  }

  socket.on('data', (bytes) => {
    obeyAtOnce(bytes);
    unread = Buffer.concat([unread, bytes]);
    setTimeout(print, PRINTING_MS);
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
