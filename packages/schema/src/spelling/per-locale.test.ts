import { expect, test, vi } from 'vitest';
import { perLocale } from './per-locale.ts';

test('a locale is looked up once, until many others have pushed it out', () => {
  const lookUp = vi.fn((tag: string) => tag);
  const cached = perLocale(lookUp);
  expect([cached('pt_BR'), cached('pt_BR')]).toEqual(['pt-BR', 'pt-BR']);
  expect(lookUp).toHaveBeenCalledTimes(1);
  for (let index = 0; index < 200; index++) cached(`en-x-${index}`);
  lookUp.mockClear();
  cached('pt_BR');
  expect(lookUp).toHaveBeenCalledTimes(1);
});
