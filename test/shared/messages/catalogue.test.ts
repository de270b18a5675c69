import { expect, test } from 'vitest';
import { catalogue } from '../../../shared/messages/catalogue.ts';
import { explainMessage, messageDefinitions, panelText } from '../../../shared/messages/index.ts';
import { problemOf } from '../../../shared/messages/problem.ts';
import { sheetMessages } from '../../../shared/messages/sheet.ts';

test('every message in every catalogue can be explained, under an id of its own', () => {
  const definitions = Object.values(import.meta.glob('../../../shared/messages/*.ts', { eager: true }))
    .flatMap((module) => Object.values(module))
    .flatMap((exported) => Object.values(exported).flatMap((maker) => maker?.definition ?? []));
  expect(definitions.length).toBe(messageDefinitions.length);
  for (const definition of definitions) {
    expect(explainMessage(definition.id)).toBe(definition);
    expect(definition).toMatchObject({
      id: expect.stringMatching(/^[A-Z]{4}\d{3}[EWI]$/),
      cause: expect.stringMatching(/^[^{]{10,}$/),
      remedy: expect.stringMatching(/\S/),
    });
  }
});

test('a panel gives a remedy without flags, and a program still gets the one with them', () => {
  const unread = Object.values(sheetMessages).find(({ definition }) => definition.id === 'SHET006W');
  const message = unread({ headings: 'Ward' });
  expect(message.message).toContain('--map');
  expect(panelText(message)).toMatch(/^These columns were not read: Ward\. Preview the sheet/);
  expect(messageDefinitions.filter(({ panelRemedy = '' }) => /--|claimdesk |\{/.test(panelRemedy))).toEqual([]);
});

test('a value that looks like a placeholder stays text', () => {
  const { hello } = catalogue({ hello: { id: 'TEST001W', short: '{a} {b}.', cause: '', remedy: 'Go.' } });
  expect(hello({ a: '{b} $&', b: 2 })).toEqual({
    id: 'TEST001W',
    severity: 'warning',
    short: '{b} $& 2.',
    message: '{b} $& 2. Go.',
  });
});

test('a defect is reported by its place, without its text', () => {
  const { message } = problemOf(new TypeError('ALDER, ADA'));
  expect(message).toMatch(/TypeError at catalogue\.test\.ts:\d+/);
  expect(message).not.toContain('ALDER');
});
