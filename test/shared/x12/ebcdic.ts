const run = (characters, first) => [...characters].map((character, index) => [character, first + index]);
const common = Object.fromEntries([
  ...[run('ABCDEFGHI', 0xc1), run('JKLMNOPQR', 0xd1), run('STUVWXYZ', 0xe2), run('0123456789', 0xf0)].flat(),
  ...Object.entries({ ' ': 0x40, '.': 0x4b, '*': 0x5c, ':': 0x7a, '~': 0xa1, '\n': 0x15 }),
]);
export const codePages = {
  '037': { '^': 0xb0, '[': 0xba, ']': 0xbb, '!': 0x5a },
  500: { '^': 0x5f, '[': 0x4a, ']': 0x5a, '!': 0x4f },
  1047: { '^': 0x5f, '[': 0xad, ']': 0xbd, '!': 0x5a },
};

export const inEbcdic = (text, page = '037') =>
  Buffer.from([...text].map((character) => common[character] ?? codePages[page][character]));
